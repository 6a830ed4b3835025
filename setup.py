"""Finds the packages, and compiles every kernel module with the same directives."""

import os
import sys

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup

FLAGS = ["/O2"] if sys.platform == "win32" else ["-O3", "-g0"]
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "initializedcheck": False,
}
KERNEL = Extension("*", ["core/linkwright/kernel/*.pyx"], language="c++", extra_compile_args=FLAGS)

setup(
    packages=[*find_packages("core"), *find_packages("studio"), "linkwright_resources"],
    package_dir={
        "linkwright": "core/linkwright",
        "linkwright_studio": "studio/linkwright_studio",
        "linkwright_resources": "resources",
    },
    ext_modules=cythonize([KERNEL], build_dir="build", include_path=["core"], compiler_directives=DIRECTIVES),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
