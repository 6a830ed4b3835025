"""The edges and faces of a graph that is drawn in the plane with straight edges."""

from libc.math cimport atan2
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

cdef enum:
    UNTRACED = -1
    OUTSIDE = 0

ctypedef vector[pair[double, double]] Places


cdef vector[int] starts_of(tuple edge_ends):
    """Dart 2e runs along edge e, and dart 2e + 1 runs back."""
    cdef vector[int] start
    cdef int u, v
    for u, v in edge_ends:
        start.push_back(u)
        start.push_back(v)
    return start


cdef struct Fans:
    vector[int] darts  # those that leave each vertex, one vertex after another
    vector[int] first


cdef Fans fans_of(vector[int]& start, size_t vertex_count):
    cdef Fans fans
    cdef size_t i
    fans.first.resize(vertex_count + 2)
    for i in range(start.size()):
        fans.first[start[i] + 2] += 1
    for i in range(vertex_count):
        fans.first[i + 2] += fans.first[i + 1]
    fans.darts.resize(start.size())
    for i in range(start.size()):
        fans.darts[fans.first[start[i] + 1]] = i
        fans.first[start[i] + 1] += 1
    fans.first.pop_back()
    return fans


cdef Fans clockwise_fans(Places& places, vector[int]& start):
    cdef Fans fans = fans_of(start, places.size())
    cdef vector[pair[double, int]] by_angle
    cdef pair[double, double] p, q
    cdef size_t vertex
    cdef int i, first
    for vertex in range(places.size()):
        first = fans.first[vertex]
        by_angle.resize(fans.first[vertex + 1] - first)
        for i in range(<int>by_angle.size()):
            by_angle[i].second = fans.darts[first + i]
            p, q = places[vertex], places[start[by_angle[i].second ^ 1]]
            by_angle[i].first = atan2(q.second - p.second, q.first - p.first)
        sort(by_angle.begin(), by_angle.end())
        for i in range(<int>by_angle.size()):
            fans.darts[first + i] = by_angle[i].second
    return fans


cdef tuple edges_of(Fans& fans):
    cdef int i
    cdef list numbers = list(range(fans.darts.size() // 2))  # shared by the tuples
    cdef tuple edges = tuple([numbers[i // 2] for i in fans.darts])
    return tuple([edges[fans.first[i]:fans.first[i + 1]] for i in range(<int>fans.first.size() - 1)])


def incident_edges(tuple edge_ends, size_t vertex_count):
    """The edges at each vertex, in their own order."""
    cdef vector[int] start = starts_of(edge_ends)
    cdef Fans fans = fans_of(start, vertex_count)
    return edges_of(fans)


def polygon_sides(vector[int] corners, int size):
    """The sorted edges of polygons, each of the next `size` corners; and the edges of each polygon."""
    cdef vector[pair[long long, int]] sides
    cdef int i, u, v, count = corners.size()
    cdef list ends = [], numbers = [None] * count
    sides.resize(count)
    for i in range(count):
        u, v = corners[i], corners[i + 1 if (i + 1) % size else i + 1 - size]
        sides[i].first, sides[i].second = <long long>min(u, v) << 32 | max(u, v), i
    sort(sides.begin(), sides.end())
    number = None
    for i in range(count):
        if i == 0 or sides[i].first != sides[i - 1].first:
            number = len(ends)
            ends.append((sides[i].first >> 32, sides[i].first & 0x7FFFFFFF))
        numbers[sides[i].second] = number
    cdef tuple each = tuple(numbers)
    return tuple(ends), [each[i:i + size] for i in range(0, count, size)]


def clockwise_edges(Places places, edge_ends):
    """The edges at each vertex, clockwise when y points down."""
    cdef vector[int] start = starts_of(edge_ends)
    cdef Fans fans = clockwise_fans(places, start)
    return edges_of(fans)


def trace_faces(Places places, edge_ends):
    """The two faces beside each edge. Face 0 is around every island."""
    cdef vector[int] start = starts_of(edge_ends), onward, face, border
    cdef Fans fans = clockwise_fans(places, start)
    cdef pair[double, double] p, q
    cdef int dart, first, last, i, darts = start.size(), face_count = 1
    cdef size_t vertex
    cdef double area
    onward.resize(darts)
    for vertex in range(places.size()):
        first, last = fans.first[vertex], fans.first[vertex + 1] - 1
        for i in range(first, last + 1):
            onward[fans.darts[i] ^ 1] = fans.darts[i - 1 if i > first else last]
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
