# A project that uses the core: from the git repository NEAROPT_REPOSITORY if that is set, or else an installed copy.
cmake_minimum_required(VERSION 3.22)
project(example LANGUAGES CXX)

if(NEAROPT_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(nearopt GIT_REPOSITORY "${NEAROPT_REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(nearopt)
else()
  find_package(nearopt 0.1 REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE nearopt::core)
