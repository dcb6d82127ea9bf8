#include "syntax/input/shared_library.hpp"

#include <dlfcn.h>

#include <new>

#include "syntax/input_error.hpp"

namespace sequoia::syntax {

SharedLibrary::SharedLibrary(const std::string& soname, const std::string& package)
    : soname_(soname), handle_(dlopen(soname.c_str(), RTLD_LAZY | RTLD_LOCAL)) {
  if (handle_ != nullptr) return;
  const std::string cause = dlerror();
  // That is how a limit on address space shows here.
  if (cause.find("failed to map segment") != std::string::npos) throw std::bad_alloc();
  throw InputError(soname, 0, "cannot be loaded (" + cause + "); install " + package);
}

void* SharedLibrary::address_of(const char* name) const {
  void* address = dlsym(handle_, name);
  if (address == nullptr) throw InputError(soname_, 0, std::string("has no function ") + name);
  return address;
}

}  // namespace sequoia::syntax
