// The value of an rdf:XMLLiteral: its markup, whatever the order of attributes, the quotes and the escapes.
#include <expat.h>

#include <climits>
#include <map>
#include <memory>
#include <new>

#include "datatypes/values/value.hpp"

namespace sequoia::datatypes {
namespace {

// XML has no zero byte, so one can start each item without any escaping.
void write(void* out, char kind, std::string_view content) noexcept {
  static_cast<std::string*>(out)->append(1, '\0').append(1, kind).append(content);
}

void on_start(void* out, const char* name, const char** attributes) noexcept {
  write(out, '<', name);
  std::map<std::string_view, std::string_view> sorted;
  for (; *attributes != nullptr; attributes += 2) sorted.emplace(attributes[0], attributes[1]);
  for (const auto& [attribute, content] : sorted) {
    write(out, '@', attribute);
    write(out, '=', content);
  }
  write(out, '>', "");
}

void on_end(void* out, const char* /*name*/) noexcept { write(out, '/', ""); }
void on_text(void* out, const char* text, int size) noexcept { static_cast<std::string*>(out)->append(text, size); }

void on_instruction(void* out, const char* target, const char* content) noexcept {
  write(out, '?', target);
  write(out, '=', content);
  write(out, '>', "");
}

void on_comment(void* out, const char* content) noexcept { on_instruction(out, "", content); }

}  // namespace

std::optional<Value> parse_xml(std::string_view form) {
  // Inside an element there can be no DTD, and so no entity to expand.
  const std::string document = std::string("<_>").append(form).append("</_>");
  if (document.size() > INT_MAX) return std::nullopt;
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreateNS("UTF-8", ' '),
                                                                            &XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  Value value{Space::xml};
  XML_SetUserData(parser.get(), &value.text);
  XML_SetElementHandler(parser.get(), on_start, on_end);
  XML_SetCharacterDataHandler(parser.get(), on_text);
  XML_SetCommentHandler(parser.get(), on_comment);
  XML_SetProcessingInstructionHandler(parser.get(), on_instruction);
  if (XML_Parse(parser.get(), document.data(), static_cast<int>(document.size()), XML_TRUE) != XML_STATUS_OK) {
    return std::nullopt;
  }
  return value;
}

}  // namespace sequoia::datatypes
