// Node-link JSON: {"directed": false, "nodes": [{"id": "a"}, ...], "links": [{"source": "a", "target": "b"}, ...]}.
#include <algorithm>

#include "core/io/attributed/formats.hpp"
#include "core/io/attributed/graph_builder.hpp"
#include "core/io/attributed/json_records.hpp"
#include "core/io/attributed/scanner.hpp"
#include "core/io/attributed/spelling.hpp"
#include "core/io/text.hpp"
#include "core/io/vertex_names.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

using JsonMembers = std::map<std::string, std::string>;

// Several libraries keep the attributes in an object of their own.
std::string_view attribute_name(std::string_view field) {
  for (const std::string_view wrapper : {"attributes.", "data.", "metadata.", "properties.", "position."}) {
    if (field.starts_with(wrapper)) return field.substr(wrapper.size());
  }
  return field;
}

std::string edge_list_name(const JsonMembers& members) {
  const auto member = [&](const std::string& name) { return members.count(name) > 0 ? members.at(name) : ""; };
  if (members.count("nearopt") > 0) {
    throw InputError("this is a saved Nearopt " + in_quotes(member("nearopt")) +
                     ", not a graph; open it as that, or give the graph's own file");
  }
  if (member("links") == "[" && member("edges") == "[") {
    throw InputError(R"(this JSON has both "links" and "edges"; delete one of them)");
  }
  if (member("links") != "[" && member("edges") != "[") {
    throw InputError(R"(this JSON has no list called "links" or "edges"; save the graph in node-link form, )"
                     "as NetworkX's node_link_data does");
  }
  if (members.count("nodes") > 0 && member("nodes") != "[") throw InputError(R"("nodes" must be a list)");
  return member("links") == "[" ? "links" : "edges";
}

bool says_directed(const JsonMembers& members, bool otherwise) {
  const auto member = members.find("directed");
  if (member == members.end()) return otherwise;
  if (member->second == "true" || member->second == "1") return true;
  if (member->second == "false" || member->second == "0") return false;
  throw InputError("\"directed\" must be true or false, not " + in_quotes(member->second));
}

// Ids that count up are no names.
void drop_counting_names(Graph& graph) {
  const auto first = graph.names.empty() ? std::nullopt : whole_number(graph.names[0]);
  if (!first || *first >= none - graph.vertex_count) return;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (whole_number(graph.names[vertex]) != *first + vertex) return;
  }
  graph.first_number = static_cast<Vertex>(*first);
  graph.names.clear();
}

class NodeLinkReader {
 public:
  Reading read(std::string_view text, const ReadOptions& options) && {
    // Two passes, as the links may come before the nodes.
    const JsonMembers members = visit_json_records(text, [&](const std::string& list, const JsonRecord& record) {
      if (list == "nodes") add_node(record);
    });
    const std::string edges = edge_list_name(members);
    const bool directed = says_directed(members, options.lines_are_arcs);
    visit_json_records(text, [&](const std::string& list, const JsonRecord& record) {
      if (list == edges) add_link(record, directed);
    });
    Reading reading = std::move(builder_).finish("node-link JSON", directed, options);
    if (nodes_ == 0) sort_numbered_vertices(reading.graph);
    if (text_ids_ == 0) drop_counting_names(reading.graph);
    return reading;
  }

 private:
  void add_node(const JsonRecord& node) {
    const JsonField* id = node.find({"id", "key", "data.id", "", "name"});
    const Vertex vertex = builder_.declare(id != nullptr ? id->text : std::to_string(nodes_), node.line);
    ++nodes_;
    if (id != nullptr && id->text.empty()) has_empty_id_ = true;
    if (id != nullptr && !id->is_number) ++text_ids_;
    if (id != nullptr && whole_number(id->text)) has_numeric_id_ = true;
    for (const JsonField& field : node.fields) {
      builder_.set_vertex_attribute(vertex, attribute_name(field.name), field.text);
    }
  }

  Vertex end_of_link(const JsonField& end, std::size_t line) {
    // Early D3 and NetworkX give a node's place in the list.
    if (!end.is_number || nodes_ == 0 || has_numeric_id_ || text_ids_ < nodes_) {
      return builder_.end_of_edge(end.text, line);
    }
    const std::uint64_t place = whole_number(end.text).value_or(nodes_);
    if (place >= nodes_) throw InputError(line, end.text + " is neither a node's id nor its place in the list");
    return static_cast<Vertex>(place);
  }

  void add_link(const JsonRecord& link, bool directed) {
    const JsonField* source = link.find({"source", "from", "source.id", "data.source", "0"});
    const JsonField* target = link.find({"target", "to", "target.id", "data.target", "1"});
    if (source == nullptr || target == nullptr || (!has_empty_id_ && (source->text.empty() || target->text.empty()))) {
      throw InputError(link.line, R"(an edge needs a "source" and a "target")");
    }
    const Vertex from = end_of_link(*source, link.line);
    const EdgeId edge = builder_.add_edge(from, end_of_link(*target, link.line), directed);
    for (const JsonField& field : link.fields) {
      if (&field == source || &field == target || field.name.starts_with("source.") ||
          field.name.starts_with("target."))
        continue;
      // An edge may be a list: ["a", "b", 3] or ["a", "b", {"weight": 3}].
      std::string_view name = attribute_name(field.name);
      if (name.starts_with("2.")) name.remove_prefix(2);
      builder_.set_edge_attribute(edge, name == "2" ? "weight" : name, field.text, link.line);
    }
  }

  GraphBuilder builder_;
  std::size_t nodes_ = 0;
  std::size_t text_ids_ = 0;
  bool has_numeric_id_ = false;
  bool has_empty_id_ = false;
};

}  // namespace

bool is_node_link(std::string_view text) {
  Scanner scanner(text);
  for (scanner.skip_space(); scanner.rest().starts_with("//"); scanner.skip_space()) scanner.skip_line();
  const std::string_view opening = scanner.take(1);
  scanner.skip_space();
  if (opening == "[") return scanner.rest().starts_with('{');
  return opening == "{" && (scanner.rest().empty() || scanner.rest().find_first_of("\"'}/") == 0);
}

Reading read_node_link(std::string_view text, const ReadOptions& options) {
  return NodeLinkReader().read(text, options);
}

std::string node_link_text(const Graph& graph) {
  const VertexIds ids(graph);
  const auto id = [&](Vertex vertex) {
    return graph.names.empty() || ids.needs_labels() ? ids.of(vertex) : json_string(graph.names[vertex]);
  };
  std::string text = R"({"directed":)" + std::string(graph.directed ? "true" : "false") + R"(,"multigraph":)" +
                     (has_parallel_edges(graph) ? "true" : "false") + R"(,"graph":{},"nodes":[)";
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    text += (vertex > 0 ? ",\n{\"id\":" : "\n{\"id\":") + id(vertex);
    if (ids.needs_labels()) text += ",\"label\":" + json_string(graph.names[vertex]);
    if (!graph.positions.empty()) {
      const Point& point = graph.positions[vertex];
      text += ",\"x\":" + coordinate_text(point.x) + ",\"y\":" + coordinate_text(point.y);
    }
    if (!graph.sides.empty()) text += ",\"bipartite\":" + side_text(graph.sides[vertex]);
    text += '}';
  }
  text += "\n],\"links\":[";
  for (const Edge& edge : graph.edges) {
    text += (text.back() == '[' ? "\n{\"source\":" : ",\n{\"source\":") + id(edge.from) + ",\"target\":" + id(edge.to) +
            ",\"weight\":" + number_text(edge.weight) + "}";
  }
  return text + "\n]}\n";
}

}  // namespace nearopt::io
