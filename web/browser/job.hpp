#pragma once

#include <emscripten/val.h>

#include <functional>
#include <string>

#include "core/engine/scenario.hpp"

namespace nearopt::browser {

// See wasm/worker/protocol.d.ts.
struct JobRequest {
  std::string task;
  emscripten::val argument = emscripten::val::null();
  Settings settings;
  emscripten::val file = emscripten::val::null();
  std::string graph_key;
  bool routine = false;
};

// How many jobs run side by side.
std::size_t worker_count();

struct JobListener {
  std::function<void(const emscripten::val&)> progress;
  std::function<void(const emscripten::val&)> done;
  std::function<void(const std::string&)> failed;
};

// Work in a worker. Destroying the job ends the work at once, and its listener hears nothing more.
// A listener may destroy the job that it listens to.
class Job {
 public:
  Job(const JobRequest& request, JobListener listener);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  static void deliver(int id, const std::string& kind, const emscripten::val& payload);

 private:
  int id_;
  emscripten::val cancel_ = emscripten::val::null();
};

}  // namespace nearopt::browser
