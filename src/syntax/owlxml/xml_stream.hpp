// XML as a stream of events, through Expat. It never reads an external entity, and it bounds what internal ones cost.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/document.hpp"

struct XML_ParserStruct;

namespace sequoia::syntax::owlxml {

class Attributes {
 public:
  explicit Attributes(const char** pairs) : pairs_(pairs) {}

  // An attribute is also found under a namespace prefix, unless `name` has one itself.
  std::optional<std::string_view> find(std::string_view name) const;

 private:
  const char** pairs_;
};

class XmlStream {
 public:
  XmlStream(const XmlStream&) = delete;
  XmlStream& operator=(const XmlStream&) = delete;

 protected:
  explicit XmlStream(const Document& document);
  virtual ~XmlStream();

  // The name has lost its namespace prefix. Handlers may throw.
  virtual void on_open(std::string_view name, Attributes attributes) = 0;
  virtual void on_close() = 0;
  virtual void on_text(std::string_view text) = 0;

  void parse();
  // From a handler: ends parse() early.
  void stop();
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  struct Callbacks;
  struct ParserDeleter {
    void operator()(XML_ParserStruct* parser) const;
  };

  void feed(std::string_view text, bool is_last);
  std::size_t offset() const;

  const Document& document_;
  std::unique_ptr<XML_ParserStruct, ParserDeleter> parser_;
  std::size_t start_;  // Of what follows the XML declaration.
  std::size_t nesting_entities_ = 0;
  bool stopped_ = false;
  std::exception_ptr error_;
};

}  // namespace sequoia::syntax::owlxml
