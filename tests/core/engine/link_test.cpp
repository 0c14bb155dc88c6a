#include "core/engine/link.hpp"

#include <doctest/doctest.h>

#include "core/catalog/catalog.hpp"
#include "core/engine/scenario_file.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

TEST_CASE("link: the documented form reads, and is written back unchanged") {
  const std::string text =
      "v=1&problem=matching&generate=density:n=54,density=0.5&seed=1&solver=greedy&solver=greedy:iterations=2"
      "&time-limit=1&run=1";
  const Link link = parse_link("#" + text);
  CHECK(link.run);
  CHECK(link.scenario.generator.value().find("density") == "0.5");
  CHECK(link.scenario.solvers.size() == 2);
  CHECK(link_text(link) == text);
}

TEST_CASE("link: any bytes survive as a graph") {
  std::string bytes;
  for (int byte = 0; byte < 256; ++byte) bytes += static_cast<char>(byte);
  const Link link{{.graph_text = std::make_shared<const std::string>(bytes)}};
  CHECK(*parse_link(link_text(link)).scenario.graph_text == bytes);
}

TEST_CASE("link: a bad one names its fault") {
  const auto error = [](const char* text) { return input_error_of([&] { parse_link(text); }); };
  CHECK(contains(error("v=2&problem=new"), "newer"));
  CHECK(contains(error("v=1&graph=a%2"), "damaged"));
  CHECK(contains(error("v=1&solver=gredy"), "gredy"));
  CHECK(contains(error("v=1&generate=density:n=1e9"), "4,000,000"));
  CHECK(contains(error("v=1&time-limit=-1"), "time-limit"));
  CHECK(contains(error("v=1&seed=1&seed=2"), "twice"));
}

TEST_CASE("link: every problem's example is valid") {
  for (const Problem& problem : all_problems()) CHECK(parse_link(problem.example).scenario.problem == problem.id);
}

TEST_CASE("link: one with marked ends is refused wherever it is cut") {
  const std::string text = "v=1&begin&solver=greedy&seed=12&graph=a+b+3%0Ab+c+45&end";
  CHECK(*parse_link(text).scenario.graph_text == "a b 3\nb c 45");
  for (std::size_t length = text.find("&solver"); length < text.size(); ++length) {
    CHECK(contains(input_error_of([&] { parse_link(text.substr(0, length)); }), "cut short"));
  }
}

TEST_CASE("link: a NUL does not cut a refusal short") {
  CHECK(contains(input_error_of([] { parse_link("v=1&solver=%00gredy"); }), "\\0gredy"));
}

TEST_CASE("scenario file: it holds all that a link does") {
  const std::string text =
      "v=1&heading=12&task=%22%3C/%0A&lock=graph,limits&steps.position=4&problem=longest-path&source=007&seed=3"
      "&solver=tabu&solver=genetic&time-limit=0.5&graph=007+b+3%0Ab+%C3%A9+4&run=1";
  CHECK(link_text(read_scenario_file(scenario_file_text(parse_link(text)))) == text);
}

TEST_CASE("scenario file: a bad one names its fault") {
  const auto error = [](const char* text) { return input_error_of([&] { read_scenario_file(text); }); };
  CHECK(contains(error(R"({"version": 2, "scenario": {}})"), "newer"));
  CHECK(contains(error(R"({"scenario": {"solver": "gredy"}})"), "gredy"));
  CHECK(contains(error(R"({"scenario": {}, "page": {"a&b": 1}})"), "a&b"));
  CHECK(contains(error(R"({"scenario": {}, "runs": 1})"), "runs"));
  CHECK(contains(error(R"({"scenario": {"seed)"), "not valid JSON"));
}
