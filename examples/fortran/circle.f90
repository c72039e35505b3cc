! The echo width of a conducting circle one wavelength across, given as nodes and elements.
!
!   gfortran circle.f90 $(pkg-config --libs echowidth) -o circle && ./circle

! The part of echowidth.h that this program uses.
module echowidth
  use, intrinsic :: iso_c_binding
  implicit none

  type, bind(c) :: ew_far_field
    real(c_double) :: phi
    complex(c_double_complex) :: tm, te
    real(c_double) :: echo_width
  end type

  interface
    integer(c_int) function ew_problem_from_mesh(nodes, node_count, elements, element_count, &
                                                 index_base, frequency_hz, problem) bind(c)
      import
      real(c_double), intent(in) :: nodes(2, *)
      integer(c_int32_t), intent(in) :: elements(2, *)
      integer(c_size_t), value :: node_count, element_count
      integer(c_int), value :: index_base
      real(c_double), value :: frequency_hz
      type(c_ptr), intent(out) :: problem
    end function

    integer(c_int) function ew_problem_set_classic(problem, segments_per_wavelength) bind(c)
      import
      type(c_ptr), value :: problem
      real(c_double), value :: segments_per_wavelength
    end function

    integer(c_int) function ew_solver_create(problem, frequency_hz, threads, max_memory_bytes, &
                                             solver) bind(c)
      import
      type(c_ptr), value :: problem
      real(c_double), value :: frequency_hz
      integer(c_int), value :: threads
      integer(c_size_t), value :: max_memory_bytes
      type(c_ptr), intent(out) :: solver
    end function

    integer(c_int) function ew_solver_set_bistatic(solver, phi, count) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: phi(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function ew_solve(solver, result) bind(c)
      import
      type(c_ptr), value :: solver
      type(c_ptr), intent(out) :: result
    end function

    integer(c_int) function ew_result_far_field(result, response, out, capacity, count) bind(c)
      import
      type(c_ptr), value :: result
      integer(c_size_t), value :: response, capacity
      type(ew_far_field), intent(out) :: out(*)
      integer(c_size_t), intent(out) :: count
    end function

    subroutine ew_problem_free(problem) bind(c)
      import
      type(c_ptr), value :: problem
    end subroutine

    subroutine ew_solver_free(solver) bind(c)
      import
      type(c_ptr), value :: solver
    end subroutine

    subroutine ew_result_free(result) bind(c)
      import
      type(c_ptr), value :: result
    end subroutine

    type(c_ptr) function ew_error_message() bind(c)
      import
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine check(status)
    use, intrinsic :: iso_fortran_env, only: error_unit
    integer(c_int), intent(in) :: status
    character(kind=c_char), pointer :: message(:)
    if (status == 0) return
    call c_f_pointer(ew_error_message(), message, [strlen(ew_error_message())])
    write (error_unit, '(*(a))') message
    error stop 1
  end subroutine
end module

program circle
  use echowidth
  implicit none
  integer(c_size_t), parameter :: n = 400
  real(c_double), parameter :: pi = acos(-1d0), one_metre_hz = 299792458d0
  real(c_double) :: nodes(2, n)
  integer(c_int32_t) :: elements(2, n)
  type(c_ptr) :: problem, solver, result
  type(ew_far_field) :: far(3)
  integer(c_size_t) :: count
  integer :: i

  do i = 1, int(n)
    nodes(:, i) = 0.5d0*[cos(2*pi*i/n), sin(2*pi*i/n)]
    elements(:, i) = [i, mod(i, int(n)) + 1]
  end do

  ! A mesh starts with a TM plane wave from 180 degrees.
  call check(ew_problem_from_mesh(nodes, n, elements, n, 1, one_metre_hz, problem))
  call check(ew_problem_set_classic(problem, 20d0))
  call check(ew_solver_create(problem, 0d0, 0, 0_c_size_t, solver))
  call check(ew_solver_set_bistatic(solver, [0d0, 90d0, 180d0], 3_c_size_t))
  call check(ew_solve(solver, result))
  call check(ew_result_far_field(result, 0_c_size_t, far, 3_c_size_t, count))

  print '(a)', 'phi_deg echo_width_m'
  print '(f7.1, f13.9)', (far(i)%phi, far(i)%echo_width, i=1, int(count))

  call ew_result_free(result)
  call ew_solver_free(solver)
  call ew_problem_free(problem)
end program
