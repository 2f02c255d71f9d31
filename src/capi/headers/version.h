/* The version of libpoly's API that this library implements. Build systems read these lines. */

#pragma once

#define LIBPOLY_VERSION_MAJOR 0
#define LIBPOLY_VERSION_MINOR 2
#define LIBPOLY_VERSION_PATCH 1
#define LIBPOLY_VERSION 0.2.1

/** Defined where the library is ferropoly, and so has the functions of lpx.h. */
#define LIBPOLY_IS_FERROPOLY 1
