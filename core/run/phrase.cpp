#include "core/run/phrase.hpp"

#include <algorithm>

#include "core/run/wording.hpp"

namespace nearopt {

std::string Phrase::text() const { return text_ != nullptr ? text_ : amount_text(amount_); }

std::string phrased(std::string_view pattern, Phrases phrases) {
  std::string text;
  for (const Phrase& phrase : phrases) {
    const std::size_t gap = pattern.find("{}");
    if (gap == std::string_view::npos) break;
    text.append(pattern.substr(0, gap)).append(phrase.text());
    pattern.remove_prefix(gap + 2);
  }
  return text.append(pattern);
}

Step phrased_step(std::uint32_t line, std::string_view pattern, Phrases phrases) {
  return {.line = line, .sentence = phrased(pattern, phrases)};
}

Sheet headed_sheet(const char* title, Phrases headings) {
  Sheet sheet{.title = title};
  for (const Phrase& heading : headings) sheet.headings.push_back(heading.text());
  return sheet;
}

void append_row(Sheet& sheet, Phrases cells, Tone tone, std::size_t depth) {
  SheetRow& row = sheet.rows.emplace_back();
  row.depth = static_cast<std::uint32_t>(depth);
  for (const Phrase& cell : cells) row.cells.push_back({cell.text(), tone});
}

void show_last_rows(Step& step, const Sheet& sheet) {
  constexpr std::ptrdiff_t most_rows = 20;
  if (sheet.rows.empty()) return;
  const std::ptrdiff_t shown = std::min(most_rows, std::ssize(sheet.rows));
  step.sheets.push_back({sheet.title + (shown < std::ssize(sheet.rows) ? " (latest rows)" : ""),
                         sheet.headings,
                         {sheet.rows.end() - shown, sheet.rows.end()}});
}

void put_mark(std::vector<Mark>& marks, std::uint32_t id, Tone tone, Phrase label) {
  const auto found = std::find_if(marks.begin(), marks.end(), [id](const Mark& mark) { return mark.id == id; });
  Mark& mark = found != marks.end() ? *found : marks.emplace_back();
  mark.id = id;
  mark.tone = tone;
  if (std::string text = label.text(); !text.empty()) mark.label = std::move(text);
}

void name_tone(Step& step, Tone tone, const char* meaning) { step.legend.emplace_back(tone, meaning); }

}  // namespace nearopt
