#pragma once

#include "wasm/bindings/explain_messages.hpp"
#include "web/explain/parts.hpp"

namespace nearopt::explainer {

// The answer that the user clicks together or pastes. A worker judges it after every change.
class OwnAnswer {
 public:
  OwnAnswer(state::Setup setup, const figure::Picture& picture);
  OwnAnswer(const OwnAnswer&) = delete;
  OwnAnswer& operator=(const OwnAnswer&) = delete;

  void click(const views::GraphEvents& events);
  // Text that cannot be read leaves the answer as it was.
  void read(std::string bytes);
  void clear();
  void complain(std::string failure) { failure_ = std::move(failure); }

  // The user has asked for its score, and has not changed it since.
  bool submitted = false;

  [[nodiscard]] bool is_blank() const { return vertices_.empty(); }
  [[nodiscard]] bool busy() const { return job_ != nullptr; }
  [[nodiscard]] bool is_valid() const { return !busy() && !verdict_.conflict; }
  // While it is busy, that of the answer before.
  [[nodiscard]] const bindings::VerdictMessage& verdict() const { return verdict_; }
  // A path that has yet to reach the target has none until it is submitted.
  [[nodiscard]] const check::Conflict* conflict_on_show() const;
  [[nodiscard]] const std::string& failure() const { return failure_; }
  [[nodiscard]] figure::Overlay overlay() const;

 private:
  void toggle_pair(Vertex one, Vertex other);
  void extend_path(Vertex vertex);
  void send();

  state::Setup setup_;
  SolutionKind kind_;
  Vertex source_;
  std::vector<Vertex> vertices_;  // As in check::Attempt.
  Vertex half_pair_ = none;       // Clicked, and waiting for its partner.
  std::optional<std::string> unread_;

  std::unique_ptr<browser::Job> job_;
  bool changed_meanwhile_ = false;
  bindings::VerdictMessage verdict_;
  std::string failure_;
};

// The panel beside the picture. True when the user asks to have the gap explained.
bool answer_panel(state::Workspace& workspace, const std::shared_ptr<OwnAnswer>& answer);

}  // namespace nearopt::explainer
