// The editor's tools, over its canvas or its matrix.
#include "web/editor/canvas.hpp"
#include "web/editor/editor.hpp"
#include "web/editor/matrix_grid.hpp"
#include "web/editor/save_menu.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"
#include "web/views/draw_list_painter.hpp"

namespace nearopt::editor {
namespace {

struct OpenEditor {
  Session session;
  Canvas canvas;
  ItemMenu menu;
  std::string surface = "canvas";
  std::string tool = "draw";
};

std::optional<OpenEditor> open_editor;

const std::vector<ui::Choice> surface_choices{
    {"canvas", "Canvas", "Edit the graph as a drawing."},
    {"matrix", "Matrix", "Edit the graph as a table of weights."},
};
const std::vector<ui::Choice> tool_choices{
    {"draw", "Draw", "Add vertices and edges, and change names and weights."},
    {"move", "Move", "Drag vertices to new places."},
    {"erase", "Erase", "Delete vertices and edges by clicking them."},
};

std::string editor_hint(const OpenEditor& editor) {
  if (editor.surface == "matrix") {
    const bool weighted = editor.session.problem().weighted;
    const std::string cells = !weighted                            ? "Click a cell to add or delete its edge."
                              : editor.session.problem().two_sided ? "A blank cell forbids the pair."
                                                                   : "A blank cell is no edge.";
    return cells + " Click a name to change or delete it.";
  }
  if (editor.tool == "move") return "Drag a vertex to move it, or the background to move the view.";
  if (editor.tool == "erase") return "Click a vertex or an edge to delete it.";
  return "Click to add a vertex, and drag from it for an edge. Click either to change it.";
}

void line_buttons(Session& session) {
  if (!session.draft()->rules().two_sided) {
    if (ui::button({"add/vertex", "Add a vertex, with its row and column."}, "Add vertex")) add_line(session, {});
    return;
  }
  if (ui::button({"add/row", "Add a row at the bottom, with every pair forbidden."}, "Add row")) {
    add_line(session, Side::left);
  }
  ImGui::SameLine();
  if (ui::button({"add/column", "Add a column at the right, with every pair forbidden."}, "Add column")) {
    add_line(session, Side::right);
  }
}

// Answers whether the user is done. On a phone, the tools take a second line.
bool editor_toolbar(state::Workspace& workspace, OpenEditor& editor) {
  const float history_width = history_buttons_width(Spot::graph);
  const bool one_line = ImGui::GetContentRegionAvail().x >= ui::em(30) + history_width;
  Session& session = editor.session;
  const auto tools = [&] {
    if (session.draft() == nullptr) return ImGui::Dummy({0, ImGui::GetFrameHeight()});
    if (editor.surface == "matrix") return line_buttons(session);
    editor.tool = ui::segments("tool", tool_choices, editor.tool).value_or(editor.tool);
    ImGui::SameLine(0, ui::gap);
    if (ui::button({"fit", "Show the whole graph. Scroll over it to zoom."}, "Fit", ui::Look::quiet)) session.fit();
  };
  if (const auto chosen = ui::segments("surface", surface_choices, editor.surface)) {
    editor.surface = *chosen;
    session.reveal();
  }
  if (one_line) {
    ImGui::SameLine(0, ui::em(1.25F));
    tools();
  }
  ImGui::SameLine();
  ui::align_right(ui::button_width("New") + ui::button_width("Done") + ImGui::GetStyle().ItemSpacing.x +
                  (one_line ? history_width : 0));
  if (one_line) history_buttons(workspace, Spot::graph);
  if (ui::button({"new", "Start from an empty graph. Undo brings this one back."}, "New")) session.start_blank();
  ImGui::SameLine();
  const bool done = ui::button({"done", "Close the editor, and keep the graph."}, "Done", ui::Look::primary);
  if (one_line) return done;
  tools();
  ImGui::SameLine();
  ui::align_right(history_width);
  history_buttons(workspace, Spot::graph);
  ImGui::NewLine();
  return done;
}

// A refusal stands here and not in the banner, which would push the picture down.
void status_line(const OpenEditor& editor, const figure::Box& view, bool has_room) {
  std::string words = editor.session.fault();
  const bool refused = !words.empty();
  if (!refused && !has_room) return;
  words = refused ? "Not changed: " + words + "." : editor_hint(editor);
  const float height = ImGui::CalcTextSize(words.c_str(), nullptr, false, refused ? view.width() : 0).y;
  const ImVec2 corner{view.min.x, view.max.y - height};
  ImGui::SetCursorScreenPos(corner);
  if (refused) {
    ImGui::GetWindowDrawList()->AddRectFilled(corner, views::to_imgui(view.max), ui::theme().surface);
    ui::wrapped_text(words, ui::theme().bad);
  } else {
    ui::elided_text(words, ui::theme().muted, view.width());
  }
  ui::describe_part({"editor/status", words, corner, {view.width(), height}, true});
}

void editor_surface(OpenEditor& editor) {
  const ui::WithFont font(ui::Font::small);
  const Point corner = views::to_point(ImGui::GetCursorScreenPos());
  const figure::Box view{corner, corner + views::to_point(ImGui::GetContentRegionAvail())};
  if (view.width() < ui::em(6) || view.height() < ui::em(4)) return;
  editor.session.follow(view);
  if (editor.session.draft() == nullptr) {
    return ui::centered_text("A graph can be edited up to " + edit::limits_text() +
                             ". Choose a smaller one, or press New.");
  }
  bool has_room = true;
  if (editor.surface == "matrix") {
    matrix_grid(editor.session, editor.menu, {view.min, view.max - Point{0, 1.3F * ImGui::GetFontSize()}});
  } else {
    const Tool tool = editor.tool == "draw" ? Tool::draw : editor.tool == "move" ? Tool::move : Tool::erase;
    has_room = editor.canvas.draw(editor.session, editor.menu, tool, view);
  }
  status_line(editor, view, has_room);
}

void edit_button(state::Workspace& workspace) {
  const std::string help = "Draw a graph or change this one, up to " + edit::limits_text() + ".";
  if (!ui::button({"edit", help}, "Edit", ui::Look::link)) return;
  open_editor.emplace(OpenEditor{Session(workspace)});
  const bindings::GraphMessage* graph = workspace.graph();
  if (graph != nullptr && graph->picture.arrangement == figure::Arrangement::matrix) open_editor->surface = "matrix";
}

}  // namespace

bool is_open() {
  if (state::Workspace::editing_locked()) open_editor.reset();
  return open_editor.has_value();
}

void editor_card(state::Workspace& workspace) {
  const bool done = editor_toolbar(workspace, *open_editor);
  editor_surface(*open_editor);
  if (open_editor->session.draft() != nullptr) open_editor->menu.draw(open_editor->session);
  if (done) open_editor.reset();
}

float graph_buttons_width() {
  return history_buttons_width(Spot::graph) + save_menu_width() +
         (state::Workspace::editing_locked() ? 0 : ui::button_width("Edit"));
}

void graph_buttons(state::Workspace& workspace) {
  history_buttons(workspace, Spot::graph);
  if (!state::Workspace::editing_locked()) {
    edit_button(workspace);
    ImGui::SameLine(0, 0);
  }
  save_menu(workspace);
}

}  // namespace nearopt::editor
