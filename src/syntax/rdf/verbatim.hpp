// Raptor removes dot segments even from an absolute IRI, gives a relative one a base, and refuses some characters. Such
// an IRI passes through it in hexadecimal, under a scheme of our own, so that it is the same IRI in every syntax.
#pragma once

#include <string>
#include <string_view>

namespace sequoia::syntax::rdf {

// Whether Raptor passes it on as it is, and it needs no escape in XML or Turtle but for '&'.
bool is_plain_iri(std::string_view iri);

// Resolves the reference and gives a plain IRI for it. A local name may be appended to the result.
std::string protect_iri(std::string_view base, std::string_view reference);

// The printable form of an IRI that Raptor returned.
std::string restore_iri(std::string_view iri);

// Whether restore_iri would change it.
bool needs_restoring(std::string_view iri);

}  // namespace sequoia::syntax::rdf
