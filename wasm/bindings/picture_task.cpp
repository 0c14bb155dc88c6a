#include "wasm/bindings/messages.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {

emscripten::val picture_task(const TaskRequest& request) {
  const Instance& instance = request.instance;
  return GraphMessage{figure::make_picture(instance), instance.read_as, instance.notes}.encode();
}

}  // namespace nearopt::bindings
