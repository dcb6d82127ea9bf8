#include "syntax/json/tree.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "syntax/common/flaws.hpp"
#include "syntax/common/messages.hpp"

namespace sequoia::syntax::json {
namespace {

// The parser tells no position but that of an error, so its iterator keeps one.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char** at;

  reference operator*() const { return **at; }
  Cursor& operator++() {
    ++*at;
    return *this;
  }
  bool operator==(const Cursor& other) const { return *at == *other.at; }
};

// Its public functions are those that the parser calls.
class TreeBuilder {
 public:
  TreeBuilder(const Document& document, Unwanted is_unwanted) : document_(document), is_unwanted_(is_unwanted) {}

  Json run() {
    const char* end = at_ + document_.text.size();
    nlohmann::json::sax_parse(Cursor{&at_}, Cursor{&end}, this);
    return std::move(open_[0].items[0]);
  }

  bool null() { return add(Json::Type::null, {}); }
  bool boolean(bool value) { return add(Json::Type::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(Json::Type::integer, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(Json::Type::integer, std::to_string(value)); }
  bool number_float(double value, const std::string& text) {
    if (std::trunc(value) != value || std::abs(value) >= 1e21) return add(Json::Type::real, text);
    return add(Json::Type::integer,
               text.find_first_of(".eE") == std::string::npos ? text : fmt::format("{:.0f}", value));
  }
  bool string(const std::string& text) { return add(Json::Type::string, text); }
  static bool binary(const nlohmann::json::binary_t&) { return true; }
  bool key(const std::string& name) {
    key_ = name;
    return true;
  }
  bool start_object(std::size_t) { return open(Json::Type::object); }
  bool start_array(std::size_t) { return open(Json::Type::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  // The parser's own message quotes the input, and so is left aside.
  bool parse_error(std::size_t position, const std::string&, const nlohmann::json::exception&) {
    fail_at(document_, position - 1,
            position > document_.text.size() ? "the file ends in the middle of the JSON; it may be truncated"
                                             : "JSON does not allow what ends here");
  }

 private:
  // Of the last byte of the value, or of its opening bracket.
  std::size_t offset() const { return at_ - document_.text.data() - 1; }

  bool add(Json::Type type, const std::string& text) {
    open_.back().items.push_back({type, offset(), std::exchange(key_, {}), text});
    return true;
  }

  bool open(Json::Type type) {
    if (open_.size() > max_json_depth)
      fail_at(document_, offset(), fmt::format("JSON is nested more than {} deep", max_json_depth));
    open_.push_back({type, offset(), std::exchange(key_, {})});
    return true;
  }

  bool close() {
    Json value = std::move(open_.back());
    open_.pop_back();
    if (is_unwanted_ == nullptr || !is_unwanted_(value.key, open_.size() - 1))
      open_.back().items.push_back(std::move(value));
    return true;
  }

  const Document& document_;
  Unwanted is_unwanted_;
  const char* at_ = document_.text.data();
  std::vector<Json> open_ = std::vector<Json>(1);  // The first takes the whole value.
  std::string key_;
};

}  // namespace

const Json& Json::operator[](std::string_view name) const {
  static const Json absent;
  const auto member = std::ranges::find(items, name, &Json::key);
  return member != items.end() ? *member : absent;
}

const std::string& string_in(const Json& value) {
  if (!value.is_string())
    throw Flaw{value.offset,
               "expected a string" + (value.key.empty() ? "" : " as the value of " + syntax::in_quotes(value.key))};
  return value.text;
}

Json parse_json(const Document& document, Unwanted is_unwanted) { return TreeBuilder(document, is_unwanted).run(); }

}  // namespace sequoia::syntax::json
