// A library that is opened only when it is needed. librdf and libcurl bring some forty more with them, and linking
// those would make every run start ten times as slowly.
#pragma once

#include <string>

namespace sequoia::syntax {

// The library stays open until the process ends, so its functions outlive this object.
class SharedLibrary {
 public:
  // Throws InputError, which names the package to install.
  SharedLibrary(const std::string& soname, const std::string& package);

  // Also finds the functions of the libraries beneath it.
  template <typename Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  void* address_of(const char* name) const;

  std::string soname_;
  void* handle_;
};

// In a class derived from SharedLibrary: a member with the name and type that the library's header gives the function.
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define SEQUOIA_LIBRARY_FUNCTION(name) decltype(::name)* const name = function<decltype(::name)>(#name)

}  // namespace sequoia::syntax
