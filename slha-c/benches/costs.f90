! Instructions for some jobs, which `costs` counts. The arguments are a job, a file and a size.
program costs
  use slha
  implicit none
  type(slha_doc) :: point, new
  type(slha_doc), allocatable :: many(:)
  character(len=4096) :: path
  character(len=16) :: job, argument
  logical :: is_there
  type :: row
    character(len=64) :: block
    integer, allocatable :: key(:)
    double precision :: value
    integer :: parent = 0
  end type
  type(row), allocatable :: rows(:)
  integer, allocatable :: key(:)
  double precision :: total, value
  integer :: n, i, j, stat

  call get_command_argument(1, job)
  call get_command_argument(2, path)
  call get_command_argument(3, argument)
  read (argument, *) n
  call point%read(path, stat=stat)
  total = point%get(Mass_Mh0)
  is_there = index(job, 'absent') == 0
  select case (job)
  case ('read')
    do i = 1, n
      call point%read(path, stat=stat)
    end do
  case ('member', 'absent-member')
    do i = 1, n
      total = total + point%get(merge(Mass_Mh0, Mass_MH3, is_there), default=0d0)
    end do
  case ('ratio', 'absent-ratio')
    do i = 1, n
      total = total + point%br(25, merge([5, -5], [1000021, 1000021], is_there), default=0d0)
    end do
  case ('key', 'absent-key')
    do i = 1, n
      total = total + point%get('MASS', [merge(1000021, 45, is_there)], default=0d0)
    end do
  case ('query', 'absent-query')
    do i = 1, n
      total = total + point%get(merge('MASS:1000021', 'MASS:45     ', is_there), default=0d0)
    end do
  case ('generate')
    call list_rows()
    do i = 1, n
      call generate()
    end do
  case ('walk')
    call point%overlay_text('BLOCK BIG')
    do i = 1, n
      call point%set('BIG', [i], 1.5d0)
    end do
    do i = 1, point%key_count('BIG')
      call point%entry('BIG', i, value, key)
      call point%set('BIG', key, 2*value)
    end do
  case ('in-turn')
    allocate (many(1000))
    do i = 1, size(many)
      call many(i)%read(path, stat=stat)
    end do
    do j = 1, n
      do i = 1, size(many)
        call many(i)%set(MinPar_TB, many(i)%get(Mass_Mh0) + j)
      end do
    end do
  case default
    error stop 'no such job'
  end select
  if (.not. total > 0) error stop 'no mass'

contains

  subroutine list_rows()
    integer, allocatable :: parents(:)
    type(row) :: next

    allocate (rows(0))
    do i = 1, point%block_count()
      call point%block_name(i, next%block)
      do j = 1, point%key_count(next%block)
        call point%entry(next%block, j, next%value, next%key, stat=stat)
        if (stat == SLHA_OK) rows = [rows, next]
      end do
    end do
    parents = point%decay_parents()
    do i = 1, size(parents)
      next%parent = parents(i)
      next%key = [integer ::]
      next%value = point%width(parents(i))
      rows = [rows, next]
      do j = 1, point%channel_count(parents(i))
        call point%channel(parents(i), j, next%value, next%key)
        rows = [rows, next]
      end do
    end do
  end subroutine

  subroutine generate()
    call new%clear()
    do j = 1, size(rows)
      if (rows(j)%parent == 0) then
        call new%set(rows(j)%block, rows(j)%key, rows(j)%value)
      else if (size(rows(j)%key) == 0) then
        call new%new_decay(rows(j)%parent, rows(j)%value)
      else
        call new%add_decay(rows(j)%parent, rows(j)%value, rows(j)%key)
      end if
    end do
    call new%write('/dev/null')
  end subroutine
end program
