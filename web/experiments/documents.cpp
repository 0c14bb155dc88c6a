#include "web/experiments/documents.hpp"

#include <cctype>

#include "core/graph/input_error.hpp"
#include "core/numeric/number_text.hpp"
#include "web/browser/files.hpp"

namespace nearopt::experiments {
namespace {

// Browsers open longer links, but mail and course pages cut them.
constexpr double largest_linked_file = 32'000;
constexpr double largest_saved_file = 64e6;

// Calls `use` with the side panel's experiment, once the text of its file has been read.
void with_whole_experiment(Lab& lab, const std::string& refusal, double largest_file,
                           const std::function<void(const experiment::Experiment&)>& use) {
  const auto refuse = [&lab, refusal](const std::string& cause) { lab.complain(refusal + ": " + cause); };
  try {
    const experiment::Experiment wanted = lab.experiment();
    const auto file = lab.file();
    if (!file) return use(wanted);
    if (file->blob["size"].as<double>() > largest_file) {
      return refuse("it would hold the graph's text, which is over " + with_commas(largest_file) + " bytes");
    }
    const auto read = [wanted = wanted, use = use](std::string bytes) {
      experiment::Experiment whole = wanted;
      whole.scenario.graph_text = std::make_shared<const std::string>(std::move(bytes));
      use(whole);
    };
    browser::read_blob(file->blob, read, refuse);
  } catch (const InputError& error) {
    refuse(error.what());
  }
}

void copy_fragment(Lab& lab, const std::string& fragment) {
  browser::copy_text(browser::page_address() + "#" + fragment + "&run=1", [&lab](bool copied) {
    if (copied) return lab.inform("The link is on the clipboard. It runs this experiment when it is opened.");
    lab.complain("The link was not copied: the browser forbids the clipboard here. Save the experiment instead.");
  });
}

}  // namespace

std::string file_stem(const std::string& title) {
  constexpr std::size_t longest = 60;
  std::string stem;
  for (const char letter : title.substr(0, longest)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < 128 && std::isalnum(byte) != 0) {
      stem += static_cast<char>(std::tolower(byte));
    } else if (byte < 128 && !stem.empty() && stem.back() != '-') {
      stem += '-';
    }
  }
  if (stem.ends_with('-')) stem.pop_back();
  return stem.empty() ? "experiment" : stem;
}

void note_download(Lab& lab, const std::string& name) {
  if (!browser::is_framed()) return;
  lab.inform("If " + name + " does not arrive, this frame forbids downloads. Copy the link, and open it in a tab.");
}

void save_experiment(Lab& lab) {
  with_whole_experiment(lab, "The experiment was not saved", largest_saved_file, [&lab](const auto& whole) {
    const std::string name = file_stem(whole.title) + ".json";
    browser::save_file(name, "application/json", experiment::experiment_json(whole));
    note_download(lab, name);
  });
}

void open_experiment(Lab& lab, const std::string& name, const emscripten::val& blob) {
  const auto refuse = [&lab, name](const std::string& cause) { lab.complain(name + " was not opened: " + cause); };
  // JSON escapes every line end and tab of a graph.
  if (blob["size"].as<double>() > 3 * largest_saved_file) return refuse("it is too large to be an experiment");
  browser::read_blob(
      blob, [&lab, name](const std::string& bytes) { lab.open_json(name, bytes); }, refuse);
}

void copy_experiment_link(Lab& lab) {
  if (!lab.own) {
    const std::string metric = lab.experiment().metric;
    return copy_fragment(lab, lab.preset.fragment() + (metric.empty() ? "" : "&metric=" + metric));
  }
  with_whole_experiment(lab, "The link was not copied", largest_linked_file,
                        [&lab](const auto& whole) { copy_fragment(lab, link_text(experiment::link_of(whole))); });
}

}  // namespace nearopt::experiments
