"""The faces of a graph that is drawn in the plane with straight edges."""

from libc.math cimport atan2
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

cdef enum:
    UNTRACED = -1
    OUTSIDE = 0

ctypedef vector[pair[double, double]] Places


cdef vector[int] starts_of(edge_ends):
    """Dart 2e runs along edge e, and dart 2e + 1 runs back."""
    return [vertex for ends in edge_ends for vertex in ends]


cdef vector[vector[int]] darts_around(Places& places, vector[int]& start):
    cdef vector[pair[double, int]] by_angle
    cdef vector[vector[int]] around
    cdef pair[double, double] p, q
    cdef size_t i
    by_angle.resize(start.size())
    for i in range(start.size()):
        p, q = places[start[i]], places[start[i ^ 1]]
        by_angle[i].first, by_angle[i].second = atan2(q.second - p.second, q.first - p.first), i
    sort(by_angle.begin(), by_angle.end())
    around.resize(places.size())
    for i in range(start.size()):
        around[start[by_angle[i].second]].push_back(by_angle[i].second)
    return around


def clockwise_edges(Places places, edge_ends):
    """The edges at each vertex, clockwise when y points down."""
    cdef vector[int] start = starts_of(edge_ends)
    cdef list around = darts_around(places, start)
    return tuple([tuple([dart // 2 for dart in darts]) for darts in around])


def trace_faces(Places places, edge_ends):
    """The two faces beside each edge. Face 0 is around every island."""
    cdef vector[int] start = starts_of(edge_ends), onward, face, border
    cdef vector[vector[int]] around = darts_around(places, start)
    cdef pair[double, double] p, q
    cdef int dart, first, before = 0, darts = start.size(), face_count = 1
    cdef size_t vertex
    cdef double area
    onward.resize(darts)
    for vertex in range(around.size()):
        if not around[vertex].empty():
            before = around[vertex].back()
        for dart in around[vertex]:
            onward[dart ^ 1], before = before, dart
    face.resize(darts, UNTRACED)
    for first in range(darts):
        dart, area = first, 0
        border.clear()
        while face[dart] == UNTRACED:
            face[dart] = OUTSIDE
            border.push_back(dart)
            p, q = places[start[dart]], places[start[dart ^ 1]]
            area += p.first * q.second - q.first * p.second
            dart = onward[dart]
        if area > 1e-6:  # an outer border runs the other way round
            for dart in border:
                face[dart] = face_count
            face_count += 1
    return tuple([(face[dart], face[dart + 1]) for dart in range(0, darts, 2)])
