#pragma once
// How a tab keeps state of its own in links, scenario files and across a reload. At namespace scope:
//
//   const state::LinkField step_field("steps.position", [] { return std::to_string(position); },
//                                     [](const std::string& text) { position = ...; });

#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace nearopt::state {

struct LinkField {
  std::string name;  // The tab's name in tabs.inc, a dot, and lower-case words.
  // Empty text is the default, and is left out.
  std::function<std::string()> write;
  // Called whenever a link to the tab has been opened, with empty text if it lacks the field. May throw an InputError.
  std::function<void(const std::string&)> read;
  std::string named_tab;  // For a name without a dot, which is_link_extra() must list.

  LinkField(std::string field_name, decltype(write) writer, decltype(read) reader, std::string tab_name = "")
      : name(std::move(field_name)), write(std::move(writer)), read(std::move(reader)), named_tab(std::move(tab_name)) {
    all().push_back(this);
  }
  LinkField(const LinkField&) = delete;
  LinkField& operator=(const LinkField&) = delete;

  [[nodiscard]] std::string tab() const { return named_tab.empty() ? name.substr(0, name.find('.')) : named_tab; }

  static std::vector<const LinkField*>& all() {
    static std::vector<const LinkField*> fields;
    return fields;
  }
};

}  // namespace nearopt::state
