// Expat, set up for untrusted files: nothing external is read, and entity expansion is bounded. PlainXml goes
// first, as far as it can.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <string>
#include <string_view>

#include "syntax/document.hpp"

struct XML_ParserStruct;

namespace sequoia::syntax {

// Text that comes from entities may pass the allowance only within the ratio to the text of the file itself.
inline constexpr std::size_t entity_expansion_allowance = std::size_t{32} << 20;
inline constexpr std::size_t max_entity_expansion_ratio = 20;
inline constexpr std::size_t markup_allowance = 100000;
// Bounds how deep entities can nest, and so Expat's recursion.
inline constexpr std::size_t max_nested_entities = 1000;

// The declaration at the start of the text, with any blank lines before it. Empty if there is none.
std::string_view xml_declaration(std::string_view text);

// The part of an XML name after its prefix.
inline std::string_view local_name(std::string_view name) { return name.substr(name.find(':') + 1); }

// A reader derives from it. Names come as written, with their prefixes, and its handlers may throw.
class XmlParser {
 public:
  explicit XmlParser(const Document& document);
  virtual ~XmlParser();

  // Throws InputError.
  void parse();

 protected:
  // Names and values alternate, up to a null.
  using Attributes = const char**;

  virtual void start_element(std::string_view name, Attributes attributes) = 0;
  virtual void end_element(std::string_view /*name*/) {}
  // One run of text may come in several parts.
  virtual void characters(std::string_view /*text*/) {}
  virtual void comment(std::string_view /*text*/) {}
  virtual void processing_instruction() {}

  // Null if it is absent.
  static const char* find_attribute(Attributes attributes, std::string_view name);

  // Of the current tag or text, in the document.
  std::size_t offset() const;
  // Makes parse() return without reading the rest.
  void stop();
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  struct Callbacks;

  void read_plain_part();
  void read_rest();
  void count_markup(Attributes attributes);
  void feed(std::string_view text, bool last);
  [[noreturn]] void report_error() const;

  const Document& document_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::size_t plain_offset_ = 0;  // Of the current plain token, and then of the place where Expat goes on.
  // What Expat is given first, to bring it to that place: a declaration, and the elements that are open there.
  std::string preamble_;
  std::size_t reopened_ = 0;  // The elements of the preamble that it has yet to report.
  std::size_t nested_entities_ = 0;
  std::size_t markup_ = 0;
  bool stopped_ = false;
  std::exception_ptr failure_;
};

}  // namespace sequoia::syntax
