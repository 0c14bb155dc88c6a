#include <cstring>
#include <stdexcept>
#include <type_traits>

#include "core/figure/picture.hpp"

namespace nearopt::figure {
namespace {

template <class T>
concept Plain = std::is_trivially_copyable_v<T>;

class ByteWriter {
 public:
  template <Plain T>
  void field(const T& value) {
    bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
  }
  template <class List>
  void list(const List& items) {
    field(static_cast<std::uint32_t>(items.size()));
    for (const auto& item : items) {
      if constexpr (Plain<typename List::value_type>) {
        field(item);
      } else {
        list(item);
      }
    }
  }
  std::string take() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  template <Plain T>
  void field(T& value) {
    require(sizeof value);
    std::memcpy(&value, rest_.data(), sizeof value);
    rest_.remove_prefix(sizeof value);
  }
  template <class List>
  void list(List& items) {
    std::uint32_t count = 0;
    field(count);
    require(count);
    items.resize(count);
    for (auto& item : items) {
      if constexpr (Plain<typename List::value_type>) {
        field(item);
      } else {
        list(item);
      }
    }
  }

 private:
  void require(std::size_t size) const {
    if (size > rest_.size()) throw std::invalid_argument("a picture's bytes are cut short");
  }

  std::string_view rest_;
};

// One list of fields serves both directions, so they cannot drift apart.
void transfer(auto& archive, auto& picture) {
  archive.field(picture.arrangement);
  archive.field(picture.graph.vertex_count);
  archive.field(picture.graph.directed);
  archive.field(picture.graph.first_number);
  archive.list(picture.graph.edges);
  archive.list(picture.graph.names);
  archive.list(picture.graph.positions);
  archive.field(picture.edge_count);
  archive.field(picture.lightest);
  archive.field(picture.heaviest);
  archive.list(picture.degrees);
  archive.field(picture.solution_kind);
  archive.field(picture.weighted);
  archive.field(picture.source);
  archive.field(picture.target);
  archive.list(picture.outdegrees);
  archive.list(picture.two_way);
  archive.field(picture.has_own_shape);
  archive.list(picture.ring_places);
  archive.field(picture.aspect);
  archive.field(picture.stretch);
  archive.field(picture.spacing);
  archive.field(picture.heat_map.block);
  archive.list(picture.heat_map.rows);
  archive.list(picture.heat_map.columns);
  archive.list(picture.heat_map.means);
}

void transfer_solution(auto& archive, auto& solution) {
  archive.list(solution.edges);
  archive.list(solution.set);
  archive.list(solution.path);
}

}  // namespace

std::string to_bytes(const Picture& picture) {
  ByteWriter writer;
  transfer(writer, picture);
  return writer.take();
}

std::string to_bytes(const PictureSolution& solution) {
  ByteWriter writer;
  transfer_solution(writer, solution);
  return writer.take();
}

Picture picture_from_bytes(std::string_view bytes) {
  ByteReader reader(bytes);
  Picture picture;
  transfer(reader, picture);
  return picture;
}

PictureSolution solution_from_bytes(std::string_view bytes) {
  PictureSolution solution;
  ByteReader reader(bytes);
  transfer_solution(reader, solution);
  return solution;
}

}  // namespace nearopt::figure
