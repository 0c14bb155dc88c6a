// libFuzzer's entry points. Its last argument is a corpus folder, whose name is that of the target.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>

#include "core/graph/input_error.hpp"
#include "tests/fuzz/targets/targets.hpp"

namespace {

// Both are processor time, so that a busy machine neither shortens the search nor fails an input.
double seconds_to_search = 600;
constexpr double seconds_an_input = 20;

nearopt::fuzz::Target chosen;

double processor_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming, readability-non-const-parameter)
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
  if (const char* seconds = std::getenv("FUZZ_SECONDS")) seconds_to_search = std::strtod(seconds, nullptr);
  const std::string path = *count > 1 ? (*arguments)[*count - 1] : "";
  const auto targets = nearopt::fuzz::all_targets();
  for (const auto& target : targets) {
    if (path.find("/" + target.name + "/") != std::string::npos) chosen = target;
  }
  if (!chosen.read) {
    for (const auto& target : targets) std::puts(target.name.c_str());
    std::exit(path.empty() ? 0 : 2);
  }
  for (std::size_t i = 0; path.ends_with('/') && i < chosen.seeds.size(); ++i) {
    std::ofstream(path + "seed-" + std::to_string(i), std::ios::binary) << chosen.seeds[i];
  }
  return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static std::size_t inputs = 0;
  const double start = processor_seconds();
  if (start > seconds_to_search) {
    std::printf("%s: no fault in %zu inputs\n", chosen.name.c_str(), inputs);
    std::fflush(stdout);
    std::_Exit(0);
  }
  ++inputs;
  try {
    chosen.read({reinterpret_cast<const char*>(data), size});
  } catch (const nearopt::InputError& error) {
    nearopt::fuzz::expect(*error.what() != '\0', "a refusal gives its cause");
  }
  nearopt::fuzz::expect(processor_seconds() - start < seconds_an_input, "a short input is read quickly");
  return 0;
}
