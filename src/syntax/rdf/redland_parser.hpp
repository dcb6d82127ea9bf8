// librdf's streaming parser, with Raptor beneath it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "syntax/document.hpp"

namespace sequoia::syntax::rdf {

struct RawTerm {
  enum class Type : std::uint8_t { iri, blank, literal };

  Type type;
  std::string_view text;
  std::string_view datatype;  // Empty if there is none, as for the next.
  std::string_view language;
};

// Its texts last only as long as the call that it is passed to.
struct RawTriple {
  RawTerm subject;
  std::string_view predicate;
  RawTerm object;
};

// Parses the pieces of one document. A blank node has one label in all of them, which no other document uses, and which
// is the same when the document is read again.
class RedlandParser {
 public:
  RedlandParser(const Document& document, bool xml);
  ~RedlandParser();

  // Throws InputError.
  void parse(const std::string& piece, std::size_t first_line, const std::function<void(const RawTriple&)>& take);

 private:
  class Session;
  std::unique_ptr<Session> session_;
};

}  // namespace sequoia::syntax::rdf
