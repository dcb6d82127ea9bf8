#include "syntax/owlxml/xml_stream.hpp"

// Without this, the header hides the functions that limit entity expansion.
#define XML_DTD
#include <expat.h>

#include <algorithm>
#include <new>

#include "syntax/common/messages.hpp"

namespace sequoia::syntax::owlxml {
namespace {

// This replaces the document's own declaration, whose encoding no longer holds. In a document that is not standalone,
// Expat would silently drop an undefined entity from an attribute, and so change an IRI.
constexpr std::string_view declaration = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";

constexpr float most_amplification = 20;
constexpr unsigned long long free_expansion_bytes = 8 << 20;
// Expat recurses into entities, and only those that mention others can deepen that.
constexpr std::size_t most_nesting_entities = 1000;

std::string_view local_part(std::string_view name) { return name.substr(name.find(':') + 1); }

std::size_t end_of_declaration(std::string_view text) {
  const std::size_t start = std::min(text.find_first_not_of(" \t\r\n"), text.size());
  if (!text.substr(start).starts_with("<?xml")) return 0;
  const std::size_t end = text.find("?>", start);
  return end == std::string_view::npos ? 0 : end + 2;
}

std::string explain(XML_Error error) {
  if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) return "entities expand to more than 20 times the size of the XML";
  if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN) return "the file ends before the XML does";
  return std::string("malformed XML: ") + XML_ErrorString(error);
}

}  // namespace

std::optional<std::string_view> Attributes::find(std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    const std::string_view written = pair[0];
    if (written == name || (local_part(written) == name && !written.starts_with("xmlns:"))) return pair[1];
  }
  return std::nullopt;
}

struct XmlStream::Callbacks {
  // An exception must not unwind through Expat, so it waits until the parser has returned.
  template <typename Action>
  static void guarded(void* data, Action action) {
    XmlStream& stream = *static_cast<XmlStream*>(data);
    if (stream.stopped_) return;
    try {
      action(stream);
    } catch (...) {
      stream.error_ = std::current_exception();
      stream.stop();
    }
  }

  static void open(void* data, const char* name, const char** attributes) {
    guarded(data, [&](XmlStream& stream) { stream.on_open(local_part(name), Attributes(attributes)); });
  }

  static void close(void* data, const char* /*name*/) {
    guarded(data, [](XmlStream& stream) { stream.on_close(); });
  }

  static void text(void* data, const char* text, int size) {
    guarded(data, [&](XmlStream& stream) { stream.on_text({text, static_cast<std::size_t>(size)}); });
  }

  static void declare_entity(void* data, const char* /*name*/, int /*is_parameter*/, const char* value, int size,
                             const char* /*base*/, const char* /*system*/, const char* /*id*/,
                             const char* /*notation*/) {
    if (value == nullptr || std::find(value, value + size, '&') == value + size) return;
    guarded(data, [](XmlStream& stream) {
      if (++stream.nesting_entities_ > most_nesting_entities) {
        stream.fail("more than " + std::to_string(most_nesting_entities) + " entities refer to other entities");
      }
    });
  }

  static int refuse_external(XML_Parser parser, const char* /*context*/, const char* /*base*/, const char* system,
                             const char* /*id*/) {
    guarded(XML_GetUserData(parser),
            [&](XmlStream& stream) { stream.fail("the external entity " + quoted(system) + " is never read"); });
    return XML_STATUS_ERROR;
  }
};

void XmlStream::ParserDeleter::operator()(XML_ParserStruct* parser) const { XML_ParserFree(parser); }

XmlStream::XmlStream(const Document& document)
    : document_(document), parser_(XML_ParserCreate("UTF-8")), start_(end_of_declaration(document.text)) {
  XML_ParserStruct* const parser = parser_.get();
  if (parser == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser, this);
  XML_SetElementHandler(parser, Callbacks::open, Callbacks::close);
  XML_SetCharacterDataHandler(parser, Callbacks::text);
  XML_SetEntityDeclHandler(parser, Callbacks::declare_entity);
  XML_SetExternalEntityRefHandler(parser, Callbacks::refuse_external);
  XML_SetParamEntityParsing(parser, XML_PARAM_ENTITY_PARSING_NEVER);
  XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, most_amplification);
  XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, free_expansion_bytes);
}

XmlStream::~XmlStream() = default;

void XmlStream::parse() {
  constexpr std::size_t smallest_piece = 1 << 17;
  constexpr std::size_t largest_piece = 1 << 29;
  const std::string_view text = document_.text;
  feed(declaration, false);
  for (std::size_t position = start_; position < text.size() && !stopped_;) {
    // Expat scans an unfinished token again with each piece, so the pieces grow with the token.
    const std::size_t unfinished = position - std::min(offset(), position);
    const std::string_view piece = text.substr(position, std::clamp(unfinished, smallest_piece, largest_piece));
    feed(piece, false);
    position += piece.size();
  }
  if (!stopped_) feed("", true);
}

void XmlStream::feed(std::string_view text, bool is_last) {
  const XML_Status status = XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), is_last);
  if (error_) std::rethrow_exception(error_);
  if (status != XML_STATUS_ERROR || stopped_) return;
  const XML_Error error = XML_GetErrorCode(parser_.get());
  if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
  fail(explain(error));
}

void XmlStream::stop() {
  stopped_ = true;
  XML_StopParser(parser_.get(), XML_FALSE);
}

std::size_t XmlStream::offset() const {
  const XML_Index consumed = XML_GetCurrentByteIndex(parser_.get()) - static_cast<XML_Index>(declaration.size());
  return start_ + static_cast<std::size_t>(std::max<XML_Index>(consumed, 0));
}

void XmlStream::fail(const std::string& cause) const { fail_at(document_, offset(), cause); }

}  // namespace sequoia::syntax::owlxml
