#include "web/ui/fields.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <cctype>
#include <utility>

namespace nearopt::ui {
namespace {

struct FrameForm {
  std::vector<Field> fields;
  std::string group;
  std::string next_label;
  std::optional<std::pair<std::string, std::string>> entry;  // A field's name, and its new value.
} frame_form;

std::string label_from_name(const std::string& name) {
  std::string label = name.substr(name.rfind('/') + 1);
  std::replace(label.begin(), label.end(), '-', ' ');
  if (!label.empty()) label[0] = static_cast<char>(std::toupper(label[0]));
  return label;
}

}  // namespace

std::optional<std::string> offer(Field field) {
  const std::string row_label = std::exchange(frame_form.next_label, "");
  if (frame_form.group.empty()) return std::nullopt;
  if (field.label.empty()) field.label = row_label.empty() ? label_from_name(field.name) : row_label;
  field.group = frame_form.group;
  field.disabled = (ImGui::GetCurrentContext()->CurrentItemFlags & ImGuiItemFlags_Disabled) != 0;
  std::optional<std::string> entered;
  if (auto& entry = frame_form.entry; entry && entry->first == field.name) {
    if (!field.disabled && entry->second != field.value) entered = entry->second;
    entry.reset();
  }
  frame_form.fields.push_back(std::move(field));
  return entered;
}

void label_next_field(std::string label) { frame_form.next_label = std::move(label); }
void begin_group(std::string title) { frame_form.group = std::move(title); }
void enter_in_field(std::string name, std::string value) { frame_form.entry = {std::move(name), std::move(value)}; }

std::vector<Field> take_fields() { return std::exchange(frame_form, {}).fields; }

}  // namespace nearopt::ui
