#include "syntax/json/context.hpp"

#include <span>
#include <utility>

#include "syntax/common/flaws.hpp"
#include "syntax/common/messages.hpp"
#include "syntax/iri.hpp"

namespace sequoia::syntax::json {
namespace {

constexpr std::size_t longest_chain_of_terms = 100;

// Empty if it is no compact IRI.
std::string_view compact_prefix(std::string_view value) {
  const std::size_t colon = value.find(':');
  return colon == std::string_view::npos || value.starts_with("_:") || value.substr(colon).starts_with("://")
             ? ""
             : value.substr(0, colon);
}

std::string container_in(const Json& entry) {
  std::string container;
  for (const Json& item : entry.is_string() ? std::span(&entry, 1) : std::span(entry.items)) {
    if (string_in(item) == "@set") continue;
    if (item.text != "@list" && item.text != "@language" && item.text != "@index")
      refuse_feature(item, "@container: " + item.text);
    container = item.text;
  }
  return container;
}

}  // namespace

void refuse_feature(const Json& place, std::string_view feature) {
  throw Flaw{place.offset, "the JSON-LD feature " + in_quotes(feature) + " is not supported"};
}

void Context::apply(const Json& local) {
  if (local.is_null()) {
    *this = Context();
    return;
  }
  if (local.type != Json::Type::object) throw Flaw{local.offset, "expected an object as a context"};
  // The vocabulary may depend on the base.
  for (const bool is_base : {true, false}) {
    for (const Json& entry : local.items) {
      if (entry.key.starts_with('@') && (entry.key == "@base") == is_base) set_default(entry);
    }
  }
  for (const Json& entry : local.items) {
    if (!entry.key.starts_with('@')) pending_[entry.key] = &entry;
  }
  while (!pending_.empty()) define(pending_.begin()->first, 0);
}

void Context::set_default(const Json& entry) {
  if (entry.key == "@base") {
    defaults_.base = entry.is_null() ? "" : resolve_iri(defaults_.base, string_in(entry));
  } else if (entry.key == "@vocab") {
    defaults_.vocabulary =
        entry.is_null() ? std::nullopt
                        : std::optional(resolve_iri(base(), expand(string_in(entry), defaults_.vocabulary.has_value() ||
                                                                                         find(entry.text) != nullptr)));
  } else if (entry.key == "@language") {
    defaults_.language = entry.is_null() ? "" : string_in(entry);
  } else if (entry.key == "@version") {
    defaults_.is_version_1_1 = true;
  } else if (entry.key != "@protected" && entry.key != "@type") {
    refuse_feature(entry, entry.key);
  }
}

// A term may use others of the same object, in any order.
void Context::define(std::string_view term, std::size_t depth) {
  const auto found = pending_.find(term);
  if (found == pending_.end()) return;
  const Json& value = *found->second;
  pending_.erase(found);
  if (depth > longest_chain_of_terms) throw Flaw{value.offset, "too many terms are defined by each other"};
  if (!value.is_null() && value.type != Json::Type::object) string_in(value);

  TermDefinition definition;
  const Json& id = value.is_string() ? value : value["@reverse"].is_null() ? value["@id"] : value["@reverse"];
  const bool is_void = value.is_null() || (id.is_null() && id.key == "@id");
  if (!id.is_null() && id.text != value.key) {
    definition.iri = expand_after_defining(id, depth);
  } else if (!is_void) {
    define(compact_prefix(value.key), depth + 1);
    const bool has_colon = value.key.find(':') != std::string::npos;
    if (!has_colon && !defaults_.vocabulary)
      throw Flaw{value.offset, "the term " + in_quotes(value.key) + " has no '@id'"};
    definition.iri = has_colon ? expand(value.key, false) : *defaults_.vocabulary + value.key;
  }
  // In JSON-LD 1.0, which the OWL API reads, every term is a prefix.
  const bool ends_like_a_namespace =
      !definition.iri.empty() && std::string_view(":/?#[]@").find(definition.iri.back()) != std::string_view::npos;
  definition.is_prefix = !defaults_.is_version_1_1 || (value.is_string() && ends_like_a_namespace);
  for (const Json& entry : value.items) read_entry(entry, definition, depth);
  terms_.insert_or_assign(value.key, std::move(definition));
}

std::string Context::expand_after_defining(const Json& value, std::size_t depth) {
  define(string_in(value), depth + 1);
  define(compact_prefix(value.text), depth + 1);
  std::string iri = expand(value.text, true);
  const TermDefinition* const term = find(value.text);
  if (iri.empty() && term == nullptr) throw Flaw{value.offset, in_quotes(value.text) + " is neither a term nor an IRI"};
  return iri;
}

void Context::read_entry(const Json& entry, TermDefinition& definition, std::size_t depth) {
  if (entry.key == "@reverse") {
    definition.is_reverse = true;
  } else if (entry.key == "@type") {
    definition.type = expand_after_defining(entry, depth);
    if (definition.type == "@none") definition.type.clear();
    if (definition.type.starts_with('@') && definition.type != "@id" && definition.type != "@vocab")
      refuse_feature(entry, "@type: " + definition.type);
  } else if (entry.key == "@container") {
    definition.container = container_in(entry);
  } else if (entry.key == "@language") {
    definition.language = entry.is_null() ? "" : string_in(entry);
  } else if (entry.key == "@prefix") {
    definition.is_prefix = entry.text == "true";
  } else if (entry.key != "@id" && entry.key != "@protected") {
    refuse_feature(entry, entry.key + " in a term");
  }
}

const TermDefinition* Context::find(std::string_view term) const {
  for (const Context* context = this; context != nullptr; context = context->outer_) {
    if (const auto found = context->terms_.find(term); found != context->terms_.end()) return &found->second;
  }
  return nullptr;
}

std::string Context::expand(const std::string& value, bool in_vocabulary) const {
  if (value.starts_with('@') || value.starts_with("_:")) return value;
  if (const TermDefinition* term = in_vocabulary ? find(value) : nullptr) return term->iri;
  const std::string_view prefix = compact_prefix(value);
  const TermDefinition* const term = prefix.empty() ? nullptr : find(prefix);
  if (term != nullptr && term->is_prefix && !term->iri.empty()) return term->iri + value.substr(prefix.size() + 1);
  if (!in_vocabulary || is_absolute_iri(value)) return value;
  return defaults_.vocabulary ? *defaults_.vocabulary + value : "";
}

}  // namespace sequoia::syntax::json
