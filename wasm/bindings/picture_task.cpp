#include "wasm/bindings/messages.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {

emscripten::val picture_task(const TaskRequest& request) {
  const Instance& instance = request.instance;
  return GraphMessage{figure::make_picture(instance), instance.read_as, instance.notes, instance.weight_choices,
                      instance.read_as_table}
      .encode();
}

}  // namespace nearopt::bindings
