#pragma once

#include <map>
#include <optional>

#include "core/io/read_graph.hpp"

namespace nearopt::io {

// Collects the numbers on a file's edges, since only the whole file shows which attribute is the weight.
class EdgeAttributes {
 public:
  // A later value for the same edge and name replaces an earlier one.
  void set(EdgeId edge, std::string_view name, std::string_view value, std::size_t line);

  // Gives the edges their weights, and adds the weights' origin to the description.
  void weigh(Reading& reading, const std::string& wanted) const;

 private:
  struct Values {
    std::vector<std::pair<EdgeId, double>> numbers;
    std::optional<std::string> fault;  // Why the first value that is no weight is none.
    std::vector<std::string> notes;
  };

  [[nodiscard]] const std::string* weight_name(const Reading& reading, const std::string& wanted) const;

  std::map<std::string, Values, std::less<>> by_name_;
  std::size_t count_ = 0;
};

}  // namespace nearopt::io
