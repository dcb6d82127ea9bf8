// What XmlParser reports for a text, to compare its own tokens with those of Expat.
#pragma once

#include <string>
#include <utility>

#include "syntax/input/xml_parser.hpp"
#include "syntax/input_error.hpp"

namespace sequoia::tests {

class XmlTrace : public syntax::XmlParser {
 public:
  // Both starts have one length, and a processing instruction leaves all that follows to Expat.
  static std::string with_plain_tokens(std::string_view text) { return of(std::string("     \n").append(text)); }
  static std::string with_expat_alone(std::string_view text) { return of(std::string("<?p?>\n").append(text)); }

 private:
  using XmlParser::XmlParser;

  static std::string of(const std::string& text) {
    const syntax::Document document{text, "doc"};
    XmlTrace parser(document);
    try {
      parser.parse();
    } catch (const syntax::InputError& error) {
      const std::string message = error.what();
      return message.starts_with("doc:1:") ? message : message + error.excerpt();  // The first lines differ.
    }
    return std::move(parser.trace_);
  }

  void note(std::string_view kind, std::string_view text) {
    trace_.append("{").append(kind).append(std::to_string(offset())).append(" ").append(text) += '}';
  }
  void start_element(std::string_view name, Attributes attributes) override {
    note("start", name);
    for (; *attributes != nullptr; ++attributes) note("attribute", *attributes);
  }
  void end_element(std::string_view name) override { note("end", name); }
  void characters(std::string_view text) override { trace_ += text; }
  void comment(std::string_view text) override { note("comment", text); }

  std::string trace_;
};

}  // namespace sequoia::tests
