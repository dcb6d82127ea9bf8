// Prefixed names. The prefixes owl, rdf, rdfs, xsd and xml need no declaration.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace sequoia::syntax {

class Prefixes {
 public:
  Prefixes();
  Prefixes(const Prefixes&) = delete;
  Prefixes& operator=(const Prefixes&) = delete;

  // The name has no colon. A later declaration replaces an earlier one.
  void declare(std::string_view name, std::string_view expansion);

  // Null if it is not declared.
  const std::string* find(std::string_view name) {
    const Entry*& recent = recent_[name.empty() ? 0 : (name.size() * 5 + name.back()) % recent_.size()];
    if (recent == nullptr || recent->first != name) {
      const auto found = expansions_.find(name);
      if (found == expansions_.end()) return nullptr;
      recent = &*found;
    }
    return &recent->second;
  }

  // The result lasts until the next call.
  std::string_view join(std::string_view expansion, std::string_view local_name);

  // The same for "prefix:local", or for "local" with the empty prefix. Nothing if the prefix is not declared.
  std::optional<std::string_view> expand(std::string_view name);

 private:
  using Entry = std::pair<const std::string, std::string>;

  std::map<std::string, std::string, std::less<>> expansions_;
  std::array<const Entry*, 64> recent_{};
  std::string joined_;
};

}  // namespace sequoia::syntax
