ACLOCAL_AMFLAGS = -I m4

CLEANFILES =
EXTRA_DIST =
EXTRA_PROGRAMS =

include src/sources.am
include reports/page/page.am
include tests/tests.am
include tests/bench/bench.am
include dist/install.am

AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -I$(srcdir)/include $(DEPS_CFLAGS) $(SUITESPARSE_CFLAGS) \
    -DCHOLMOD_LIBRARY=\"$(CHOLMOD_LIBRARY)\" -DFLINT_LIBRARY=\"$(FLINT_LIBRARY)\" \
    -DLAPACK_LIBRARY=\"$(LAPACK_LIBRARY)\"
# Fused multiply-adds would spoil the compensated sums, and make results differ between machines.
# Pairing the lanes of a dual number stalls on its loads, and slows the device models down.
AM_CFLAGS = -std=c11 -Wall -Wextra $(WERROR) \
    -ffp-contract=off -fno-math-errno -fno-semantic-interposition -fno-tree-slp-vectorize

# The command and the tests link the code itself; the shared library exports only the sna_ names.
noinst_LTLIBRARIES = libinternal.la
libinternal_la_SOURCES = $(library_sources)
nodist_libinternal_la_SOURCES = $(compiled_models)
libinternal_la_LIBADD = $(DEPS_LIBS) -lklu -lamd -lldl -lbz2

lib_LTLIBRARIES = libsupernodal.la
libsupernodal_la_SOURCES =
libsupernodal_la_LIBADD = libinternal.la
libsupernodal_la_LDFLAGS = -version-info 1:0:1 -export-symbols-regex '^sna_' -no-undefined

bin_PROGRAMS = supernodal
supernodal_SOURCES = $(command_sources)
supernodal_LDADD = libinternal.la

# clang-tidy on every C file, or on some: make tidy TIDY_FILES=src/sna/rules.c
TIDY_FILES = $$(cd $(srcdir) && find src tests dist -name '*.c' | sort)
# How far the analyser follows a function's paths. Its own default, 225000, takes six times as long.
TIDY_NODES = 20000
tidy: $(BUILT_SOURCES)
	$(AM_V_at)printf '$(srcdir)/%s\n' $(TIDY_FILES) | xargs -P "$$(getconf _NPROCESSORS_ONLN)" -I {} \
	    clang-tidy --quiet {} -- -std=c11 -fno-caret-diagnostics -I. $(DEFS) $(tests_libsupport_la_CPPFLAGS) \
	    -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_NODES)

coverage:
	$(AM_V_at)CC='$(CC)' MAKEFLAGS= $(srcdir)/tests/coverage/coverage.sh $(srcdir) coverage

clean-local:
	rm -rf coverage deb

.PHONY: bench coverage deb tidy
