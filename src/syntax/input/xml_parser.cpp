#include "syntax/input/xml_parser.hpp"

#include <expat.h>
#include <fmt/core.h>

#include <algorithm>
#include <new>

#include "syntax/common/messages.hpp"
#include "syntax/input/page_window.hpp"
#include "syntax/input/plain_xml.hpp"

namespace sequoia::syntax {
namespace {

constexpr std::size_t smallest_chunk = 1 << 16;
constexpr std::size_t largest_chunk = 1 << 28;

// It stands in for the file's own. Unless a document is standalone, Expat drops a reference to an unknown entity from
// an attribute without a word, in case an external DTD declares it.
constexpr std::string_view standalone_declaration = R"(<?xml version="1.0" standalone="yes"?>)";

}  // namespace

struct XmlParser::Callbacks {
  // An exception must not unwind through Expat.
  template <typename Action>
  static void guard(void* data, Action action) {
    XmlParser& self = *static_cast<XmlParser*>(data);
    if (self.stopped_) return;
    try {
      action(self);
    } catch (...) {
      self.failure_ = std::current_exception();
      self.stop();
    }
  }

  static void start(void* data, const char* name, const char** attributes) {
    guard(data, [=](XmlParser& self) {
      if (self.reopened_ > 0) {
        --self.reopened_;
        return;
      }
      self.count_markup(attributes);
      self.start_element(name, attributes);
    });
  }
  static void end(void* data, const char* name) {
    guard(data, [=](XmlParser& self) { self.end_element(name); });
  }
  static void text(void* data, const char* text, int size) {
    guard(data, [=](XmlParser& self) { self.characters({text, static_cast<std::size_t>(size)}); });
  }
  static void comment(void* data, const char* text) {
    guard(data, [=](XmlParser& self) { self.comment(text); });
  }
  static void instruction(void* data, const char*, const char*) {
    guard(data, [](XmlParser& self) { self.processing_instruction(); });
  }
  static void entity(void* data, const char*, int, const char* value, int size, const char*, const char*, const char*,
                     const char*) {
    if (value == nullptr || std::string_view(value, size).find_first_of("&%") == std::string_view::npos) return;
    guard(data, [](XmlParser& self) {
      if (++self.nested_entities_ <= max_nested_entities) return;
      self.fail(fmt::format("more than {} entities refer to other entities, which is the limit", max_nested_entities));
    });
  }
  // Without a context it is a part of the DTD, which is skipped: whatever needs it fails later.
  static int external(XML_Parser, const char* context, const char*, const char*, const char*) {
    return context == nullptr ? XML_STATUS_OK : XML_STATUS_ERROR;
  }
};

std::string_view xml_declaration(std::string_view text) {
  const std::size_t start = std::min(text.find_first_not_of(" \t\r\n"), text.size());
  const std::string_view rest = text.substr(start, 1000);
  const std::size_t end = rest.find("?>");
  if (!rest.starts_with("<?xml") || rest.find_first_of(" \t\r\n") != 5 || end == std::string_view::npos) return {};
  return text.substr(0, start + end + 2);
}

XmlParser::XmlParser(const Document& document)
    : document_(document), parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
  XML_Parser parser = parser_.get();
  if (parser == nullptr) throw std::bad_alloc();
  XML_SetUserData(parser, this);
  XML_SetElementHandler(parser, Callbacks::start, Callbacks::end);
  XML_SetCharacterDataHandler(parser, Callbacks::text);
  XML_SetCommentHandler(parser, Callbacks::comment);
  XML_SetProcessingInstructionHandler(parser, Callbacks::instruction);
  XML_SetEntityDeclHandler(parser, Callbacks::entity);
  XML_SetExternalEntityRefHandler(parser, Callbacks::external);
  XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, entity_expansion_allowance);
  XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, max_entity_expansion_ratio);
}

XmlParser::~XmlParser() = default;

void XmlParser::parse() {
  read_plain_part();
  if (!stopped_) read_rest();
}

void XmlParser::read_plain_part() {
  using Token = PlainXml::Token;
  PlainXml plain(document_.text, xml_declaration(document_.text).size());
  PageWindow window(document_.text, document_.mapped);
  for (Token token = Token::text; token != Token::other && !stopped_; window.advance(plain_offset_)) {
    token = plain.next();
    plain_offset_ = plain.offset();
    if (token == Token::text) characters(plain.text());
    if (token == Token::start_tag) start_element(plain.text(), plain.attributes());
    if (token == Token::end_tag) end_element(plain.text());
    if (token == Token::comment) comment(plain.text());
  }
  preamble_ = standalone_declaration;
  for (const std::string_view name : plain.open_elements()) preamble_.append("<").append(name) += '>';
  reopened_ = plain.open_elements().size();
}

void XmlParser::read_rest() {
  const std::string_view text = document_.text;
  feed(preamble_, false);
  PageWindow window(text, document_.mapped);
  std::size_t size = smallest_chunk;
  for (std::size_t offset = plain_offset_; offset < text.size() && !stopped_;) {
    const XML_Index before = XML_GetCurrentByteIndex(parser_.get());
    feed(text.substr(offset, size), false);
    offset += size;
    window.advance(offset);
    // Expat starts a token again with each chunk, so the chunks grow until a long one fits.
    const bool stuck = XML_GetCurrentByteIndex(parser_.get()) == before;
    size = stuck ? std::min(size * 2, largest_chunk) : smallest_chunk;
  }
  if (!stopped_) feed({}, true);
}

const char* XmlParser::find_attribute(Attributes attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (name == attributes[0]) return attributes[1];
  }
  return nullptr;
}

// Markup costs a reader far more than text does. Written out, each element and attribute takes at least four bytes.
void XmlParser::count_markup(Attributes attributes) {
  for (++markup_; *attributes != nullptr; attributes += 2) ++markup_;
  if (markup_ <= document_.text.size() / 4 + markup_allowance) return;
  fail(fmt::format("entities expand past the limit ({} more elements and attributes than the file has room for)",
                   markup_allowance));
}

std::size_t XmlParser::offset() const {
  if (preamble_.empty()) return plain_offset_;
  return plain_offset_ + std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()) - std::ssize(preamble_), 0);
}

void XmlParser::stop() {
  stopped_ = true;
  XML_StopParser(parser_.get(), XML_FALSE);
}

void XmlParser::fail(const std::string& cause) const { fail_at(document_, offset(), cause); }

void XmlParser::feed(std::string_view text, bool last) {
  const XML_Status status = XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), last ? 1 : 0);
  if (failure_) std::rethrow_exception(failure_);
  if (status == XML_STATUS_ERROR && !stopped_) report_error();
}

void XmlParser::report_error() const {
  const XML_Error code = XML_GetErrorCode(parser_.get());
  switch (code) {
    case XML_ERROR_NO_MEMORY:
      throw std::bad_alloc();
    case XML_ERROR_NO_ELEMENTS:
    case XML_ERROR_UNCLOSED_TOKEN:
    case XML_ERROR_UNCLOSED_CDATA_SECTION:
      fail("the file ends in the middle of the XML; it may be truncated");
    case XML_ERROR_UNDEFINED_ENTITY:
      fail("an entity is not declared in the file itself");
    case XML_ERROR_EXTERNAL_ENTITY_HANDLING:
    case XML_ERROR_ATTRIBUTE_EXTERNAL_ENTITY_REF:
      fail("an external entity is used, and these are never read");
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
      fail(fmt::format("entities expand past the limit ({} MiB and {} times the file's own text)",
                       entity_expansion_allowance >> 20, max_entity_expansion_ratio));
    case XML_ERROR_TAG_MISMATCH:
      fail("this closing tag does not match the element that is open");
    case XML_ERROR_INVALID_TOKEN:
      fail("XML does not allow this character here; in text, write '&' as '&amp;' and '<' as '&lt;'");
    case XML_ERROR_DUPLICATE_ATTRIBUTE:
      fail("the element has this attribute twice");
    case XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
      fail("the XML goes on after its root element has ended");
    default:
      fail(std::string("the XML is not well formed (") + XML_ErrorString(code) + ")");
  }
}

}  // namespace sequoia::syntax
