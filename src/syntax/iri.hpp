// IRIs as text. They are compared letter by letter, so nothing here normalises one.
#pragma once

#include <string>
#include <string_view>

namespace sequoia::syntax {

// Whether it starts with a scheme and a colon.
bool is_absolute_iri(std::string_view iri);

// Resolves a reference as section 5.2 of RFC 3986 does. An absolute one, or any one without a base, stays as it is.
std::string resolve_iri(std::string_view base, std::string_view reference);

// Whether it can stand between < and > on one line: it has no space, control character, '<', '>' or '"'.
bool is_printable_iri(std::string_view iri);

// The IRI with those characters percent-encoded.
std::string printable_iri(std::string_view iri);

void append_percent_encoded(std::string& iri, char byte);

}  // namespace sequoia::syntax
