// The tokens of XML as tools write it, several times as fast as Expat gives them.
//
// It takes a token only if that is certainly well formed, and reports no error. At the first that it does not take,
// Expat goes on from there: at a DTD, a CDATA section, a processing instruction, a name beyond ASCII, a line break in
// an attribute, any fault, and at the latest at the closing tag of the root.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sequoia::syntax {

class PlainXml {
 public:
  enum class Token : std::uint8_t { start_tag, end_tag, text, comment, other };

  // The text is valid UTF-8, and the offset lies before its root element.
  PlainXml(std::string_view text, std::size_t offset)
      : begin_(text.data()), end_(begin_ + text.size()), at_(begin_ + offset) {}

  // An empty element gives both tags. Must not be called again after `other`.
  Token next();

  // These describe the last token, and last until the next.
  std::size_t offset() const { return token_ - begin_; }
  // The name in a tag, or else the content.
  std::string_view text() const { return text_; }
  // Names and values alternate, up to a null.
  const char** attributes() { return attributes_.data(); }
  std::span<const std::string_view> open_elements() const { return open_; }

 private:
  char peek(std::size_t ahead = 0) const { return ahead < rest().size() ? at_[ahead] : '\0'; }
  std::string_view rest() const { return {at_, end_}; }
  bool accept(std::string_view letters);
  void skip_blanks();
  std::string_view take_name();
  template <char... Stops>
  std::string_view take_characters();
  bool take_reference();
  bool take_attribute();

  Token read_text();
  Token read_comment();
  Token read_start_tag();
  Token read_end_tag();
  Token close_element();

  const char* begin_;
  const char* end_;
  const char* at_;
  const char* token_ = at_;
  std::string_view text_;
  std::string buffer_;               // What had to be decoded, or to end with a NUL.
  std::vector<std::size_t> starts_;  // Of the names and values of the attributes, in the buffer.
  std::vector<const char*> attributes_;
  std::vector<std::string_view> open_;
  bool in_empty_element_ = false;
};

}  // namespace sequoia::syntax
