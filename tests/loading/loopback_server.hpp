// An HTTP server on a free port of the loopback interface, with canned responses.
#pragma once

#include <atomic>
#include <map>
#include <mutex>
#include <string>
#include <thread>

namespace sequoia::tests {

class LoopbackServer {
 public:
  LoopbackServer();
  ~LoopbackServer();

  std::string url(const std::string& path) const { return origin_ + path; }
  int requests() const { return requests_; }

  // The whole response. If it is empty, the server says nothing until the client gives up. Other paths give 404.
  void respond(const std::string& path, const std::string& response);
  void serve(const std::string& path, const std::string& body) { respond(path, "HTTP/1.0 200 OK\r\n\r\n" + body); }
  void redirect(const std::string& path, const std::string& target) {
    respond(path, "HTTP/1.0 302 Found\r\nLocation: " + target + "\r\n\r\n");
  }

 private:
  void answer(int connection);

  int listener_;
  std::string origin_;
  std::atomic<int> requests_ = 0;
  std::mutex mutex_;
  std::map<std::string, std::string> responses_;
  std::thread thread_;
};

}  // namespace sequoia::tests
