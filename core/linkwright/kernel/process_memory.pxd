# How much memory the whole process holds, as the operating system tells it. It is 0 where that is not known.

cdef extern from *:
    """
    #if defined(_WIN32)
    #ifndef NOMINMAX
    #define NOMINMAX
    #endif
    #define WIN32_LEAN_AND_MEAN
    #include <windows.h>
    #include <psapi.h>
    static size_t resident_bytes() {
        PROCESS_MEMORY_COUNTERS counters;
        bool known = K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
        return known ? counters.WorkingSetSize : 0;
    }
    #elif defined(__APPLE__)
    #include <mach/mach.h>
    static size_t resident_bytes() {
        task_vm_info_data_t info;
        mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
        bool known = task_info(mach_task_self(), TASK_VM_INFO, (task_info_t)&info, &count) == KERN_SUCCESS;
        return known ? info.phys_footprint : 0;
    }
    #else
    #include <stdio.h>
    #include <unistd.h>
    static size_t resident_bytes() {
        size_t pages = 0;
        if (FILE* status = fopen("/proc/self/statm", "r")) {
            if (fscanf(status, "%*s %zu", &pages) != 1) pages = 0;
            fclose(status);
        }
        return pages * sysconf(_SC_PAGESIZE);
    }
    #endif
    """
    size_t resident_bytes() noexcept nogil
