// An RDF document reaches librdf as a stream of pieces, each a small document of whole statements. librdf queues all
// the triples of what it is given, and Raptor reads Turtle only as a whole, so this is what bounds their memory. The
// splitters also rewrite what Raptor would refuse or change.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "syntax/document.hpp"

namespace sequoia::syntax::rdf {

// Far more than the deepest expression allowed needs, and less than Raptor can bear. XML has room for a long list that
// is written as nested elements.
inline constexpr std::size_t max_xml_depth = 10000;
inline constexpr std::size_t max_turtle_depth = 2500;

// Before the IRI of a predicate, it says that the object is an IRI, although the piece has it as a literal.
inline constexpr std::string_view link_scheme = "x-link:";

class PieceSink {
 public:
  virtual ~PieceSink() = default;

  // Asked after each top-level statement, with the sizes of the declarations that every piece repeats and of the rest.
  virtual bool is_enough(std::size_t prologue_size, std::size_t body_size, std::size_t line) const = 0;
  // The lines of the piece are those of the document, from `first_line` on. False ends the reading.
  virtual bool take(const std::string& piece, std::size_t first_line) = 0;
  // Whether a triple with this predicate may be left out of the piece.
  virtual bool skips(std::string_view predicate) = 0;
  virtual void add_prefix(std::string_view name, std::string_view iri) = 0;
};

// An IRI stays relative unless the document names a base. Both throw InputError.
void split_rdfxml(const Document& document, PieceSink& sink);
void split_turtle(const Document& document, PieceSink& sink);

}  // namespace sequoia::syntax::rdf
