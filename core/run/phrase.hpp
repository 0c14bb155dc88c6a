#pragma once
// Sentences and sheets from patterns, which read better than sums of strings and compile to far less code.

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

#include "core/run/step.hpp"

namespace nearopt {

// A text or a number, as an argument. It does not own its text.
class Phrase {
 public:
  // NOLINTBEGIN(google-explicit-constructor)
  Phrase(const char* text) : text_(text) {}
  Phrase(const std::string& text) : text_(text.c_str()) {}
  Phrase(double amount) : amount_(amount) {}
  template <std::integral Count>
  Phrase(Count count) : amount_(static_cast<double>(count)) {}
  // NOLINTEND(google-explicit-constructor)

  [[nodiscard]] std::string text() const;

 private:
  const char* text_ = nullptr;
  double amount_ = 0;
};

using Phrases = std::initializer_list<Phrase>;

// The pattern with each {} replaced by the next phrase. Phrases that are left over are ignored.
std::string phrased(std::string_view pattern, Phrases phrases);
// A step that has only its sentence so far.
Step phrased_step(std::uint32_t line, std::string_view pattern, Phrases phrases = {});

Sheet headed_sheet(const char* title, Phrases headings);
void append_row(Sheet& sheet, Phrases cells, Tone tone = Tone::plain, std::size_t depth = 0);
// Adds the end of a sheet that keeps growing, such as a search tree, unless it is empty.
void show_last_rows(Step& step, const Sheet& sheet);

// A later mark replaces an earlier one's tone, and its label if it has one.
void put_mark(std::vector<Mark>& marks, std::uint32_t id, Tone tone, Phrase label = "");
void name_tone(Step& step, Tone tone, const char* meaning);

}  // namespace nearopt
