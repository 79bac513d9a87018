AC_INIT([supernodal], [0.1.0])
AC_CONFIG_SRCDIR([src/sna/rules.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([foreign subdir-objects no-define tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CPP
AM_PROG_AR
LT_INIT([disable-static])
PKG_INSTALLDIR

PKG_CHECK_MODULES([DEPS], [libxml-2.0 zlib gmp])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [], [AC_MSG_WARN([without cmocka, "make check" will not build])])
AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([iconv_open], [iconv])
# Older C libraries, such as the glibc 2.28 of Rocky 8, lack some of these.
AC_CHECK_FUNCS([closefrom memfd_create])
AC_CHECK_HEADERS([sys/prctl.h])
AC_CHECK_LIB([bz2], [BZ2_bzDecompress], [:], [AC_MSG_ERROR([libbz2 is missing])])
AC_CHECK_LIB([klu], [klu_analyze], [:], [AC_MSG_ERROR([SuiteSparse's KLU is missing])])
AC_CHECK_LIB([ldl], [ldl_numeric], [:], [AC_MSG_ERROR([SuiteSparse's LDL is missing])])

AC_MSG_CHECKING([for the SuiteSparse headers])
for sna_folder in "$prefix/include/suitesparse" /usr/include/suitesparse /usr/local/include/suitesparse; do
    AS_IF([test -f "$sna_folder/klu.h"], [SUITESPARSE_CFLAGS="-isystem $sna_folder"; break])
done
AC_MSG_RESULT([${SUITESPARSE_CFLAGS:-on the standard path}])
AC_SUBST([SUITESPARSE_CFLAGS])
sna_saved_CPPFLAGS=$CPPFLAGS
CPPFLAGS="$CPPFLAGS $SUITESPARSE_CFLAGS"
for sna_header in klu.h ldl.h cholmod.h flint/fmpz_mpoly.h ngspice/sharedspice.h; do
    AC_MSG_CHECKING([for $sna_header])
    AC_PREPROC_IFELSE([AC_LANG_SOURCE([[#include <$sna_header>]])], [AC_MSG_RESULT([yes])], [AC_MSG_ERROR([$sna_header is missing])])
done
CPPFLAGS=$sna_saved_CPPFLAGS

AC_ARG_VAR([DYGRAPHS], [dygraph.min.js of dygraphs 2, which is built into the page of --html])
: "${DYGRAPHS:=/usr/share/javascript/dygraphs/dygraph.min.js}"
AS_IF([test -f "$DYGRAPHS"], [], [AC_MSG_ERROR([$DYGRAPHS is missing; install dygraphs, or name its dygraph.min.js in DYGRAPHS])])

# SNA_RUNTIME_NAME(library, function, VARIABLE)
# These are loaded when first needed, by the name that the linker would have recorded.
AC_DEFUN([SNA_RUNTIME_NAME], [
    AC_MSG_CHECKING([for the run-time name of lib$1])
    sna_saved_LIBS=$LIBS
    LIBS="-l$1 $LIBS"
    AC_LINK_IFELSE([AC_LANG_CALL([], [$2])],
        [$3=$($OBJDUMP -p conftest$EXEEXT | sed -n 's/^ *NEEDED *\(lib$1\..*\)/\1/p')],
        [AC_MSG_ERROR([lib$1 is missing])])
    LIBS=$sna_saved_LIBS
    AC_MSG_RESULT([${$3:=lib$1.so}])
    AC_SUBST([$3])])
SNA_RUNTIME_NAME([cholmod], [cholmod_start], [CHOLMOD_LIBRARY])
SNA_RUNTIME_NAME([flint], [fmpz_mpoly_gcd], [FLINT_LIBRARY])
SNA_RUNTIME_NAME([lapack], [dggev_], [LAPACK_LIBRARY])

AC_CONFIG_FILES([Makefile dist/supernodal.pc])
AC_OUTPUT
