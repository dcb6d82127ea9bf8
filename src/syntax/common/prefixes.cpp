#include "syntax/common/prefixes.hpp"

#include <algorithm>

namespace sequoia::syntax {

Prefixes::Prefixes()
    : expansions_{{"owl", "http://www.w3.org/2002/07/owl#"},
                  {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
                  {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
                  {"xml", "http://www.w3.org/XML/1998/namespace"},
                  {"xsd", "http://www.w3.org/2001/XMLSchema#"}} {}

void Prefixes::declare(std::string_view name, std::string_view expansion) {
  expansions_.insert_or_assign(std::string(name), expansion);
}

std::string_view Prefixes::join(std::string_view expansion, std::string_view local_name) {
  const std::size_t size = expansion.size() + local_name.size();
  if (joined_.size() < size) joined_.resize(size);
  std::copy(local_name.begin(), local_name.end(), std::copy(expansion.begin(), expansion.end(), joined_.begin()));
  return {joined_.data(), size};
}

std::optional<std::string_view> Prefixes::expand(std::string_view name) {
  const std::size_t colon = name.find(':');
  const std::string* expansion = find(colon == std::string_view::npos ? std::string_view() : name.substr(0, colon));
  if (expansion == nullptr) return std::nullopt;
  return join(*expansion, name.substr(colon + 1));
}

}  // namespace sequoia::syntax
