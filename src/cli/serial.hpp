// A result that comes in parts, each of which stands alone.
#pragma once

#include <string>

#include "cli/files.hpp"
#include "cli/session.hpp"

namespace sequoia::cli {

// Standard output gets each part at once. A file still gets all or nothing.
class Serial {
 public:
  explicit Serial(Session& session) : session_(session) {}

  void add(const std::string& part) {
    if (session_.settings().output != "-") {
      kept_ += part;
      return;
    }
    session_.console().without_progress([&] { deliver(part, "-"); });
  }
  Answer finish(Status status) { return {std::move(kept_), status}; }

 private:
  Session& session_;
  std::string kept_;
};

}  // namespace sequoia::cli
