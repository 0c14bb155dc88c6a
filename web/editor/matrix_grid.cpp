#include "web/editor/matrix_grid.hpp"

#include "core/edit/newcomer.hpp"
#include "core/figure/draw_graph.hpp"
#include "core/numeric/number_text.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"
#include "web/views/draw_list_painter.hpp"

namespace nearopt::editor {
namespace {

// One frame of the grid. It draws a copy of the draft, which an edit in any cell may replace.
class MatrixGrid {
 public:
  MatrixGrid(Session& session, ItemMenu& menu)
      : session_(session),
        menu_(menu),
        graph_(session.draft()->graph()),
        overlay_(session.overlay()),
        two_sided_(session.draft()->rules().two_sided) {
    for (Vertex vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      if (!two_sided_ || graph_.sides[vertex] == Side::left) rows_.push_back(vertex);
      if (!two_sided_ || graph_.sides[vertex] == Side::right) columns_.push_back(vertex);
    }
    for (const figure::Layer& layer : overlay_.layers) {
      for (const Edge& edge : layer.edges) {
        if (const auto id = graph_.find_edge(edge.from, edge.to)) layers_[*id] = &layer;
      }
    }
  }

  void draw(ImVec2 size) {
    const int count = static_cast<int>(columns_.size());
    const ImGuiTableFlags flags = ImGuiTableFlags_ScrollX | ImGuiTableFlags_ScrollY | ImGuiTableFlags_SizingFixedFit;
    if (!ImGui::BeginTable("matrix", count + 1, flags, size)) return;
    ImGui::TableSetupScrollFreeze(1, 1);
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, names_width(rows_, ui::em(2), ui::em(8)));
    const float width = names_width(columns_, has_long_weights() ? ui::em(6) : ui::em(3.25F), ui::em(6));
    for (int column = 0; column < count; ++column) ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, width);
    ImGui::TableNextRow();
    for (int column = 0; column < count; ++column) {
      if (ImGui::TableSetColumnIndex(column + 1)) heading("matrix/column/", column, columns_[column]);
    }
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(rows_.size()));
    while (clipper.Step()) {
      for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) draw_row(row);
    }
    ImGui::EndTable();
  }

 private:
  [[nodiscard]] float names_width(const std::vector<Vertex>& vertices, float least, float most) const {
    for (const Vertex vertex : vertices) least = std::max(least, ui::text_width(graph_.name(vertex)) + ui::em(1));
    return std::min(least, most);
  }

  [[nodiscard]] bool has_long_weights() const {
    return std::any_of(graph_.edges.begin(), graph_.edges.end(), [](const Edge& edge) {
      return std::abs(edge.weight) >= 10'000 || 4 * edge.weight != std::round(4 * edge.weight);
    });
  }

  void draw_row(int row) {
    ImGui::TableNextRow();
    ImGui::TableSetColumnIndex(0);
    heading("matrix/row/", row, rows_[row]);
    for (int column = 0; column < std::ssize(columns_); ++column) {
      if (!ImGui::TableSetColumnIndex(column + 1) || rows_[row] == columns_[column]) continue;
      cell("matrix/" + std::to_string(row + 1) + "/" + std::to_string(column + 1), rows_[row], columns_[column]);
    }
  }

  void heading(const std::string& prefix, int index, Vertex vertex) {
    const std::string name = graph_.name(vertex);
    const ui::About about{prefix + std::to_string(index + 1), "Rename or delete " + name + "."};
    ui::label_next_field(name);
    // The name is painted apart, since a button would read "##" in it as an id.
    const bool clicked = ui::button(about, "", ui::Look::quiet, {ui::fill, 0});
    const figure::Box box = views::item_box();
    if (clicked) menu_.open(vertex, box.center(), Change::in_matrix);
    if (const figure::Layer* layer = overlay_.layer_of(vertex)) mark(*layer, figure::vertex_marker(layer->role));
    const ui::WithFont font(ui::Font::small_strong);
    views::DrawListPainter painter;
    const float inset = ImGui::GetStyle().FramePadding.x;
    painter.text({box.min.x + inset, box.center().y}, elided(painter, name, box.width() - inset),
                 {ui::theme().palette->text});
  }

  void cell(const std::string& name, Vertex from, Vertex to) {
    const auto edge = graph_.find_edge(from, to);
    const std::string pair = graph_.name(from) + " to " + graph_.name(to);
    std::optional<std::string> typed;
    ui::label_next_field(pair);
    if (session_.problem().weighted) {
      const std::string help =
          "The weight of " + pair + ". Leave it blank " + (two_sided_ ? "to forbid the pair." : "for no edge.");
      typed = ui::text_field({name, help}, edge ? number_text(graph_.edges[*edge].weight) : "", two_sided_ ? "×" : "");
    } else if (ui::button({name, (edge ? "Delete the edge from " : "Join ") + pair + "."}, edge ? "1" : "",
                          ui::Look::plain, {ui::fill, 0})) {
      typed = edge ? "" : "1";
    }
    if (const auto marked = edge ? layers_.find(*edge) : layers_.end(); marked != layers_.end()) {
      mark(*marked->second, figure::role_marker(marked->second->role));
    }
    if (typed) session_.change(Change::in_matrix, [&](edit::Draft& draft) { draft.type_edge(from, to, *typed); });
  }

  // Tints the last item, and puts the legend's shape in its corner.
  static void mark(const figure::Layer& layer, figure::Marker marker) {
    views::DrawListPainter painter;
    const figure::Box box = views::item_box();
    const figure::Color color = figure::role_stroke(layer.role, *ui::theme().palette, 0).color;
    painter.rectangle(box, color.faded(0.2F), ImGui::GetStyle().FrameRounding);
    figure::draw_marker(painter, marker, {box.max.x - 7, box.min.y + 7}, 3.5F, color);
  }

  Session& session_;
  ItemMenu& menu_;
  Graph graph_;
  figure::Overlay overlay_;
  bool two_sided_;
  std::vector<Vertex> rows_;
  std::vector<Vertex> columns_;
  std::map<EdgeId, const figure::Layer*> layers_;
};

}  // namespace

void matrix_grid(Session& session, ItemMenu& menu, const figure::Box& view) {
  if (session.draft()->graph().vertex_count == 0) {
    return ui::centered_text(session.draft()->rules().two_sided ? "Add a row and a column." : "Add a vertex.");
  }
  views::DrawListPainter painter;
  const float legend_height = std::round(1.7F * painter.em());
  const figure::Picture as_matrix{.arrangement = figure::Arrangement::matrix,
                                  .solution_kind = session.problem().solution_kind};
  figure::Overlay overlay = session.overlay();
  // The legend has one line, and the results table also says whose answer it is.
  if (view.width() < ui::em(44) && !overlay.layers.empty()) overlay.title.clear();
  figure::draw_overlay_legend(painter, {as_matrix, overlay, *ui::theme().palette},
                              {view.min + Point{0, 0.2F * painter.em()}, {view.max.x, view.min.y + legend_height}});
  ImGui::SetCursorScreenPos({view.min.x, view.min.y + legend_height});
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {1, 1});
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {6, 5});
  MatrixGrid(session, menu).draw({view.width(), view.height() - legend_height});
  ImGui::PopStyleVar(2);
}

void add_line(Session& session, std::optional<Side> side) {
  session.change(Change::in_matrix, [&](edit::Draft& draft) {
    draft.add_vertex(edit::free_place(draft.graph(), side), side.value_or(Side::left));
  });
}

}  // namespace nearopt::editor
