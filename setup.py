"""Finds the packages, and compiles every kernel module with the same directives.

`python setup.py build_ext --inplace` compiles only the modules whose sources have changed.
"""

import os
import subprocess
import sys
from itertools import count
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_packages, setup
from setuptools.command.build_ext import build_ext

KERNEL = "core/linkwright/kernel"
RUNTIME = "linkwright.kernel.runtime"
"""Cython's own support code, compiled once rather than into every module."""
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "initializedcheck": False,
    "auto_pickle": False,
    "optimize.unpack_method_calls": False,
}
HEADERS = ("Python.h", "algorithm", "atomic", "cmath", "ios", "mutex", "stdexcept", "typeinfo", "vector")
UNOPTIMISED_IMPORTS = '-DCYTHON_SMALL_CODE=__attribute__((cold, optimize("O0")))'
"""For the code that runs once, as a module is imported."""
CORES = os.cpu_count() or 1


class BuildKernel(build_ext):
    def build_extensions(self):
        flags = (
            ["/O2", "/std:c++17"] if self.compiler.compiler_type == "msvc" else ["-O3", "-g0", "-std=c++17"]
        )
        if sys.platform == "linux":
            flags.append(UNOPTIMISED_IMPORTS)
            flags += self.precompiled_headers(flags)
        for extension in self.extensions:
            extension.extra_compile_args = flags
        self.done = count(1)
        super().build_extensions()

    def build_extension(self, extension):
        super().build_extension(extension)
        sys.stdout.write(f"[{next(self.done)}/{len(self.extensions)}] compiled {extension.name}\n")
        sys.stdout.flush()

    def precompiled_headers(self, flags):
        """The flags that use them. Parsing them would otherwise take a third of a small module's time."""
        header = Path(self.build_temp, "common.h")
        header.parent.mkdir(parents=True, exist_ok=True)
        header.write_text("#define PY_SSIZE_T_CLEAN\n" + "".join(f"#include <{name}>\n" for name in HEADERS))
        folders = [f"-I{folder}" for folder in self.compiler.include_dirs]
        command = [*self.compiler.compiler_so_cxx, *flags, *folders, "-x", "c++-header", header]
        failed = subprocess.run([*command, "-o", f"{header}.gch"], capture_output=True).returncode
        return [] if failed else ["-include", str(header)]


def kernel():
    return cythonize(
        [
            Extension("*", [f"{KERNEL}/**/*.pyx"], include_dirs=[KERNEL], language="c++"),
            Extension(RUNTIME, [f"{KERNEL}/runtime.cpp"]),  # Cython writes it, and fails if given a language
        ],
        build_dir="build",
        include_path=["core"],
        compiler_directives=DIRECTIVES,
        shared_utility_qualified_name=RUNTIME,
        nthreads=CORES if sys.platform == "linux" else 0,
    )


setup(
    packages=[*find_packages("core"), *find_packages("studio"), "linkwright_resources"],
    package_dir={
        "linkwright": "core/linkwright",
        "linkwright_studio": "studio/linkwright_studio",
        "linkwright_resources": "resources",
    },
    # The launcher has compiled the kernel in place by the time that it installs the checkout.
    ext_modules=[] if os.environ.get("LINKWRIGHT_KERNEL_IS_BUILT") else kernel(),
    cmdclass={"build_ext": BuildKernel},
    options={"build_ext": {"parallel": CORES}},
)
