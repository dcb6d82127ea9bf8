// librdf's parser, with Raptor beneath it, which turns statements into triples.
//
// It gets a document as a stream of pieces, each a small document of whole statements, since librdf queues all the
// triples of what it is given. In a piece, the number of a node stands in for each IRI, label and literal. Raptor would
// spend most of its time on their text, and would change or refuse some: it removes dot segments even from an absolute
// IRI, and cuts a string at U+0000.
//
//   Syntax     A node          A predicate
//   Turtle     :12             :12
//   N-Triples  _:n12           <n:12>
//   RDF/XML    r:nodeID="n12"  the element n:_12; or the attribute n:_12.a, whose value is the number of the object
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "syntax/rdf/graph_builder.hpp"

namespace sequoia::syntax::rdf {

void append_number(std::string& statement, Node node);

// Its functions throw InputError.
class RedlandParser {
 public:
  RedlandParser(GraphBuilder& builder, bool xml);
  ~RedlandParser();

  // A well-formed statement that starts at this offset of the document. Its triples may wait until flush().
  void add(std::string_view statement, std::size_t offset);
  // The same for a line of N-Triples, which librdf reads faster than the same line as Turtle.
  void add_line(const Triple& triple, std::size_t offset);
  void flush();

 private:
  class Session;

  void make_room(Format syntax, std::size_t size, std::size_t offset);

  GraphBuilder& builder_;
  bool xml_;
  Format syntax_ = Format::turtle;  // Of the piece.
  std::unique_ptr<Session> session_;
  std::string piece_;
  std::size_t offset_ = 0;  // Of the first statement of the piece.
};

}  // namespace sequoia::syntax::rdf
