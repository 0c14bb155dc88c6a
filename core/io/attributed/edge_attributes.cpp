#include "core/io/attributed/edge_attributes.hpp"

#include <algorithm>

#include "core/graph/limits.hpp"
#include "core/io/text.hpp"
#include "core/io/weight_names.hpp"
#include "core/io/weight_reader.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

// Numbers that identify or draw an edge.
bool is_bookkeeping(std::string_view name) {
  for (const std::string_view word : {"id", "key", "index", "penwidth", "fontsize", "arrowsize", "minlen"}) {
    if (lowercase(name) == word) return true;
  }
  return false;
}

}  // namespace

void EdgeAttributes::set(EdgeId edge, std::string_view name, std::string_view value, std::size_t line) {
  if (value = trimmed(value); value.empty()) return;
  auto entry = by_name_.find(name);
  if (entry == by_name_.end()) entry = by_name_.emplace(name, Values{}).first;
  constexpr std::size_t most_names = 1000;
  if (++count_ > 2 * max_edges || by_name_.size() > most_names) {
    throw InputError(line, "the edges have too many attributes; save the graph with its weights alone");
  }
  Values& values = entry->second;
  if (values.fault) return;
  try {
    std::vector<std::string> rounding;
    values.numbers.emplace_back(edge, WeightReader(DecimalMark::unknown, rounding).read(value, line));
    if (values.notes.empty()) values.notes = std::move(rounding);
  } catch (const InputError& error) {
    values.fault = error.what();
  }
}

const std::string* EdgeAttributes::weight_name(const Reading& reading, const std::string& wanted) const {
  if (wanted == no_weights) return nullptr;
  std::vector<std::string_view> names;
  names.reserve(by_name_.size());
  for (const auto& entry : by_name_) names.push_back(entry.first);
  auto found = wanted.empty() ? likeliest_weight(names) : find_heading(names, wanted);
  if (!found && !wanted.empty()) throw no_such_weight("edge attribute", wanted, reading.weight_choices);
  // Whoever draws a weighted graph writes the weights in the labels.
  if (const auto label = by_name_.find("label"); !found && label != by_name_.end() && !label->second.fault) {
    return &label->first;
  }
  return found ? &by_name_.find(names[*found])->first : nullptr;
}

void EdgeAttributes::weigh(Reading& reading, const std::string& wanted) const {
  for (const auto& [name, values] : by_name_) {
    if (!values.fault && !is_bookkeeping(name)) reading.weight_choices.push_back(name);
  }
  const std::string* name = weight_name(reading, wanted);
  if (name == nullptr) {
    reading.description += ", unweighted";
    if (wanted.empty() && !reading.weight_choices.empty()) {
      reading.notes.push_back(
          "no edge attribute is called weight, so every edge weighs 1; to change that, set weight to " +
          quoted_list(reading.weight_choices));
    }
    return;
  }

  const Values& values = by_name_.at(*name);
  if (values.fault) {
    throw InputError(*values.fault + " (in the attribute " + in_quotes(*name) + "; set weight to another, or to none)");
  }
  std::vector<bool> weighed(reading.graph.edges.size());
  for (const auto& [edge, weight] : values.numbers) {
    reading.graph.edges[edge].weight = weight;
    weighed[edge] = true;
  }
  reading.description += ", weights from attribute " + *name;
  reading.notes.insert(reading.notes.end(), values.notes.begin(), values.notes.end());
  if (const auto missing = std::count(weighed.begin(), weighed.end(), false); missing > 0) {
    reading.notes.push_back(counted(missing, "edge has", "edges have") + " no weight, and got 1");
  }
}

}  // namespace nearopt::io
