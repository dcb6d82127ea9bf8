// Relative IRIs in OWL/XML.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax::owlxml {

// The values of xml:base that are in scope.
class Base {
 public:
  explicit Base(std::string_view document_text);

  // The depth is that of the element with the attribute.
  void enter(std::size_t depth, std::string_view reference);
  void leave(std::size_t depth) {
    if (!scopes_.empty() && scopes_.back().depth == depth) scopes_.pop_back();
  }

  // Gives a printable IRI, which lasts as long as the reference does, and until the next call.
  std::string_view resolve(std::string_view reference);

 private:
  struct Scope {
    std::size_t depth;
    std::string iri;
  };

  std::string_view current() const { return scopes_.empty() ? std::string_view() : scopes_.back().iri; }

  bool concatenates_;
  std::vector<Scope> scopes_;
  std::string resolved_;
};

}  // namespace sequoia::syntax::owlxml
