#include "loopback_server.hpp"

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace sequoia::tests {

LoopbackServer::LoopbackServer() : listener_(socket(AF_INET, SOCK_STREAM, 0)) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  socklen_t size = sizeof address;
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  if (bind(listener_, generic, size) != 0 || listen(listener_, 8) != 0 || getsockname(listener_, generic, &size) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot listen on the loopback interface");
  }
  origin_ = "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port));
  thread_ = std::thread([this] {
    for (int connection; (connection = accept(listener_, nullptr, nullptr)) >= 0; close(connection)) answer(connection);
  });
}

LoopbackServer::~LoopbackServer() {
  shutdown(listener_, SHUT_RDWR);
  thread_.join();
  close(listener_);
}

void LoopbackServer::respond(const std::string& path, const std::string& response) {
  const std::lock_guard lock(mutex_);
  responses_[path] = response;
}

void LoopbackServer::answer(int connection) {
  std::string request;
  char byte = 0;
  while (!request.ends_with("\r\n\r\n") && read(connection, &byte, 1) == 1) request += byte;
  ++requests_;
  const std::size_t start = request.find(' ') + 1;
  const std::lock_guard lock(mutex_);
  const std::string& response =
      responses_.try_emplace(request.substr(start, request.find(' ', start) - start), "HTTP/1.0 404 Not Found\r\n\r\n")
          .first->second;
  while (response.empty() && read(connection, &byte, 1) == 1) continue;
  send(connection, response.data(), response.size(), MSG_NOSIGNAL);
}

}  // namespace sequoia::tests
