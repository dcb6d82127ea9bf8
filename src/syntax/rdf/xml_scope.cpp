#include "syntax/rdf/xml_scope.hpp"

#include <utility>

#include "syntax/input/xml_parser.hpp"
#include "syntax/iri.hpp"

namespace sequoia::syntax::rdf {

void XmlScope::enter(const char** attributes) {
  ++depth_;
  for (; *attributes != nullptr; attributes += 2) {
    if (attributes[0][0] != 'x') continue;
    const std::string_view name = attributes[0];
    if (declares_namespace(name))
      bind(namespaces_[name == "xmlns" ? "" : std::string(local_name(name))], attributes[1]);
    if (name == "xml:base") bind(bases_, resolve_iri(base(), attributes[1]));
    if (name != "xml:lang") continue;
    bind(languages_, attributes[1]);
    for (char& letter : languages_.back()) {
      if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
  }
}

void XmlScope::bind(Values& values, std::string value) {
  if (&values != &languages_) ++version_;
  values.push_back(std::move(value));
  bindings_.push_back({depth_, &values});
}

void XmlScope::leave() {
  for (; !bindings_.empty() && bindings_.back().depth == depth_; bindings_.pop_back()) {
    bindings_.back().values->pop_back();
    if (bindings_.back().values != &languages_) ++version_;
  }
  --depth_;
}

std::string_view XmlScope::namespace_of(std::string_view prefix) const {
  if (recent_ == nullptr || recent_->first != prefix) {
    const auto found = namespaces_.find(prefix);
    if (found == namespaces_.end()) return {};
    recent_ = &*found;
  }
  return recent_->second.empty() ? std::string_view() : recent_->second.back();
}

}  // namespace sequoia::syntax::rdf
