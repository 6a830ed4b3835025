"""Finds the packages, and compiles every kernel module with the same directives."""

import os
import sys

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

FLAGS = ["/O2", "/std:c++17"] if sys.platform == "win32" else ["-O3", "-g0", "-std=c++17"]
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "initializedcheck": False,
}
KERNEL = "core/linkwright/kernel"
MODULES = Extension(
    "*", [f"{KERNEL}/**/*.pyx"], include_dirs=[KERNEL], language="c++", extra_compile_args=FLAGS
)
CORES = os.cpu_count() or 1

setup(
    packages=[*find_packages("core"), *find_packages("studio"), "linkwright_resources"],
    package_dir={
        "linkwright": "core/linkwright",
        "linkwright_studio": "studio/linkwright_studio",
        "linkwright_resources": "resources",
    },
    ext_modules=cythonize(
        [MODULES],
        build_dir="build",
        include_path=["core"],
        compiler_directives=DIRECTIVES,
        nthreads=CORES if sys.platform == "linux" else 0,
    ),
    options={"build_ext": {"parallel": CORES}},
)
