"""The archive, in a root that holds only glibc."""

import gzip
import http.server
import os
import platform
import re
import shlex
import shutil
import ssl
import subprocess
import sys
import tempfile
import threading
import unittest
import zipfile
from functools import partial
from pathlib import Path

from common import CHECKOUT, new_folder, ontology, released

RDF_XML = """<?xml version="1.0" encoding="{encoding}"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#"
         xmlns:owl="http://www.w3.org/2002/07/owl#">
  <owl:ObjectProperty rdf:about="urn:serves"><rdfs:domain rdf:resource="urn:Shop"/></owl:ObjectProperty>
  <owl:Class rdf:about="urn:Café"><rdfs:subClassOf><owl:Restriction>
    <owl:onProperty rdf:resource="urn:serves"/><owl:someValuesFrom rdf:resource="urn:Coffee"/>
  </owl:Restriction></rdfs:subClassOf></owl:Class>
</rdf:RDF>"""
INFERRED = "SubClassOf(<urn:Café> <urn:Shop>)"


def output_of(*command: object) -> str:
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True).stdout


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


class ArchiveTest(unittest.TestCase):
    root: Path
    top: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.root = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.root)
        glibc = f"libc6:{output_of('dpkg', '--print-architecture').strip()}"
        for file in map(Path, output_of("dpkg-query", "--listfiles", glibc).splitlines()):
            if file.is_file():
                (cls.root / file.parent.relative_to("/")).mkdir(parents=True, exist_ok=True)
                shutil.copy(file, cls.root / file.relative_to("/"))

        (cls.root / "any where").mkdir()
        output_of("tar", "-xf", released("*.tar.gz"), "-C", cls.root / "any where")
        (cls.top,) = (cls.root / "any where").iterdir()
        (cls.root / "link").symlink_to(cls.top.relative_to(cls.root) / "bin/sequoia")
        (cls.root / "shop.owl").write_text(RDF_XML.format(encoding="UTF-8"), encoding="utf-8")

    def sequoia(self, *arguments: str) -> "subprocess.CompletedProcess[str]":
        enter = ["unshare", f"--root={self.root}", *(["--map-root-user"] if os.geteuid() else [])]
        # Every symbol must then be there, even if this run does not call it.
        environment = {"PATH": os.defpath, "LD_BIND_NOW": "1", "XDG_CACHE_HOME": "/cache"}
        command = [*enter, "./link", *arguments, "--timeout=20"]
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)

    def assert_infers(self, *arguments: str) -> None:
        run = self.sequoia("classify", "--strict", *arguments)
        self.assertEqual((run.returncode, run.stderr), (0, ""))
        self.assertIn(INFERRED, run.stdout)

    def test_the_top_folder_is_named_like_the_archive(self) -> None:
        version = self.sequoia("--version").stdout.split()[1]
        self.assertEqual(self.top.name, f"sequoia-{version}-linux-{platform.machine()}")
        self.assertEqual(released("*.tar.gz").name, self.top.name + ".tar.gz")

    def test_rdf_xml(self) -> None:
        self.assert_infers("shop.owl")

    def test_turtle(self) -> None:
        self.sequoia("classify", "shop.owl", "--format=turtle", "-o", "shop.ttl")
        self.assert_infers("shop.ttl")

    def test_another_encoding_and_compression(self) -> None:
        (self.root / "old.gz").write_bytes(gzip.compress(RDF_XML.format(encoding="windows-1252").encode("cp1252")))
        self.assert_infers("old.gz")

    def test_zip(self) -> None:
        with zipfile.ZipFile(self.root / "shop.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(self.root / "shop.owl", "shop.owl")
        self.assert_infers("shop.zip")

    def test_the_memory_limit_without_proc(self) -> None:
        with open(self.root / "large.ofn", "w", encoding="utf-8") as file:
            file.write("Ontology(")
            file.writelines(f"SubClassOf(<urn:{number + 1}> <urn:{number // 2}>)" for number in range(500_000))
            file.write(")")
        run = self.sequoia("classify", "large.ofn", "--memory-limit=1M")
        self.assertEqual(run.returncode, 5)
        self.assertIn("out of memory", run.stderr)

        # The peak of a parent does not count, and does not lift the limit of a batch. It lasts, so this comes last.
        _ballast = b"x" * 1_000_000_000
        self.assertEqual(self.sequoia("classify", "shop.owl", "--memory-limit=100M").returncode, 0)
        self.assertIn("large.ofn,memory", self.sequoia("batch", "large.ofn", "--memory-limit=20M").stdout)

    def test_a_copy_of_the_launcher_says_what_it_lacks(self) -> None:
        copy = shutil.copy(self.top / "bin/sequoia", new_folder(self))
        run = subprocess.run([copy, "--version"], capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 2)
        self.assertIn("lib/sequoia", run.stderr)

    def test_an_exception_is_caught(self) -> None:
        (self.root / "cut.owl").write_text(RDF_XML.format(encoding="UTF-8")[:300], encoding="utf-8")
        run = self.sequoia("classify", "cut.owl")
        self.assertEqual(run.returncode, 2)
        self.assertIn("cut.owl:4:", run.stderr)

    def test_https_trusts_only_the_certificates_of_the_system(self) -> None:
        folder = new_folder(self)
        shutil.copy(self.root / "shop.owl", folder / "remote")
        request = shlex.split("req -x509 -nodes -newkey ed25519 -subj /CN=test -addext subjectAltName=IP:127.0.0.1")
        output_of("openssl", *request, "-keyout", folder / "key", "-out", folder / "certificate")
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(folder / "certificate", folder / "key")
        server = http.server.HTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=str(folder)))
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever).start()
        self.addCleanup(server.server_close)
        self.addCleanup(server.shutdown)
        (self.root / "main.ofn").write_text(ontology(f"Import(<https://127.0.0.1:{server.server_port}/remote>)"))

        trusted = self.root / "etc/ssl/certs/ca-bundle.crt"
        trusted.parent.mkdir(parents=True)
        output_of("openssl", *request, "-keyout", folder / "other key", "-out", trusted)
        self.assertRegex(self.sequoia("classify", "main.ofn", "--fetch-imports").stderr, "missing import.*certificate")
        shutil.copy(folder / "certificate", trusted)
        self.assert_infers("main.ofn", "--fetch-imports")

    def test_a_library_that_is_left_out_says_so(self) -> None:
        (library,) = self.top.glob("lib/sequoia/libgssapi_krb5.*")
        command = [sys.executable, "-c", f"import ctypes; ctypes.CDLL({str(library)!r}).gss_import_name()"]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 2)
        self.assertIn("has no libgssapi_krb5", run.stderr)

    def test_no_file_needs_a_glibc_after_2_34(self) -> None:
        needs = output_of("readelf", "--version-info", self.top / "bin/sequoia", *self.top.glob("lib/sequoia/*"))
        self.assertEqual(max(map(int, re.findall(r"Name: GLIBC_2\.(\d+)", needs))), 34)

    def test_each_package_has_its_notice_and_the_licences_that_it_names(self) -> None:
        notices = self.top / "share/doc/sequoia/licenses"
        sources = [row.split("\t")[0] for row in (notices / "packages.tsv").read_text().splitlines()]
        self.assertLessEqual({"cadical", "gmp", "redland"}, set(sources))
        for source in sources:
            notice = (notices / f"{source}.copyright").read_text(errors="replace")
            for name in re.findall(r"common-licenses/((?:Apache|L?GPL)-[\d.]*\d)", notice):
                self.assertTrue((notices / "common-licenses" / name).is_file(), f"{source} names {name}")

    def test_a_package_whose_licence_is_unchecked_stops_the_release(self) -> None:
        command = [str(CHECKOUT / "packaging/portable/write-notices"), str(new_folder(self)), "libgmp10", "bash"]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 1)
        self.assertIn("add bash to", run.stderr)
