#include "core/io/read_graph.hpp"

#include "core/graph/input_error.hpp"

namespace nearopt::io {

const std::vector<Format>& readable_formats() {
  static const std::vector<Format> formats;
  return formats;
}

Reading read_graph(std::string_view /*bytes*/, const ReadOptions& /*options*/) {
  throw InputError("no file format can be read yet");
}

}  // namespace nearopt::io
