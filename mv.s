	.file	"<string>"
	.section	.rodata.cst8,"aM",@progbits,8
	.p2align	3, 0x0
.LCPI0_0:
	.quad	0x3ff0000000000000
.LCPI0_1:
	.quad	8
.LCPI0_2:
	.quad	16
.LCPI0_3:
	.quad	24
.LCPI0_5:
	.quad	32
.LCPI0_7:
	.quad	4
.LCPI0_8:
	.quad	0xbe112e0be826d695
.LCPI0_9:
	.quad	0x3fe0000000000000
.LCPI0_10:
	.quad	0x4082c00000000000
.LCPI0_11:
	.quad	0x3fefffffffffdcd1
.LCPI0_12:
	.quad	0x7fffffffffffffff
.LCPI0_13:
	.quad	0xbff0000000000000
	.section	.rodata,"a",@progbits
	.p2align	6, 0x0
.LCPI0_4:
	.quad	0
	.quad	1
	.quad	2
	.quad	3
	.quad	4
	.quad	5
	.quad	6
	.quad	7
	.section	.rodata.cst32,"aM",@progbits,32
	.p2align	5, 0x0
.LCPI0_6:
	.quad	0
	.quad	1
	.quad	2
	.quad	3
	.section	.ltext,"axl",@progbits
	.globl	_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.p2align	4
	.type	_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx,@function
_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx:
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	pushq	%r15
	.cfi_def_cfa_offset 24
	pushq	%r14
	.cfi_def_cfa_offset 32
	pushq	%r13
	.cfi_def_cfa_offset 40
	pushq	%r12
	.cfi_def_cfa_offset 48
	pushq	%rbx
	.cfi_def_cfa_offset 56
	subq	$1000, %rsp
	.cfi_def_cfa_offset 1056
	.cfi_offset %rbx, -56
	.cfi_offset %r12, -48
	.cfi_offset %r13, -40
	.cfi_offset %r14, -32
	.cfi_offset %r15, -24
	.cfi_offset %rbp, -16
	xorl	%r15d, %r15d
	testb	%cl, %cl
	movq	%rdi, 552(%rsp)
	movq	1128(%rsp), %rdi
	movabsq	$NRT_incref, %rbp
	vmovsd	%xmm0, 200(%rsp)
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%zmm0, 704(%rsp)
	movq	%rdx, %r14
	vmovsd	%xmm7, 472(%rsp)
	vmovsd	%xmm6, 464(%rsp)
	vmovsd	%xmm5, 280(%rsp)
	vmovsd	%xmm4, 456(%rsp)
	vmovsd	%xmm3, 448(%rsp)
	vmovsd	%xmm2, 440(%rsp)
	vmovsd	%xmm1, 432(%rsp)
	movq	%rsi, 96(%rsp)
	movl	%ecx, 180(%rsp)
	movq	$0, 520(%rsp)
	vmovups	%zmm0, 728(%rsp)
	movq	$0, 680(%rsp)
	movl	%r9d, 300(%rsp)
	setne	%r15b
	xorl	%r12d, %r12d
	testb	%r8b, %r8b
	setne	%r12b
	xorl	%ebx, %ebx
	testb	%r9b, %r9b
	setne	%bl
	xorl	%r13d, %r13d
	cmpb	$0, 1120(%rsp)
	setne	%r13b
	vzeroupper
	callq	*%rbp
	movq	1184(%rsp), %rdi
	callq	*%rbp
	movq	1256(%rsp), %rdi
	callq	*%rbp
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%zmm0, 864(%rsp)
	vmovups	%zmm0, 816(%rsp)
	vmovsd	1112(%rsp), %xmm0
	vmovsd	432(%rsp), %xmm1
	vmovsd	440(%rsp), %xmm2
	vmovq	448(%rsp), %xmm3
	vmovq	456(%rsp), %xmm4
	vmovq	280(%rsp), %xmm5
	vmovsd	464(%rsp), %xmm6
	vmovsd	472(%rsp), %xmm7
	movabsq	$_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29, %rax
	leaq	816(%rsp), %rdi
	leaq	520(%rsp), %rsi
	movl	%r13d, 304(%rsp)
	movl	%r13d, 64(%rsp)
	movq	%r14, %rdx
	movl	%r15d, 316(%rsp)
	movl	%r15d, %ecx
	movl	%r12d, 312(%rsp)
	movl	%r12d, %r8d
	movl	%ebx, 308(%rsp)
	movl	%ebx, %r9d
	vmovsd	%xmm0, 56(%rsp)
	vmovsd	1104(%rsp), %xmm0
	vmovsd	%xmm0, 48(%rsp)
	vmovsd	1096(%rsp), %xmm0
	vmovsd	%xmm0, 40(%rsp)
	vmovsd	1088(%rsp), %xmm0
	vmovsd	%xmm0, 32(%rsp)
	vmovsd	1080(%rsp), %xmm0
	vmovsd	%xmm0, 24(%rsp)
	vmovsd	1072(%rsp), %xmm0
	vmovsd	%xmm0, 16(%rsp)
	vmovsd	1064(%rsp), %xmm0
	vmovsd	%xmm0, 8(%rsp)
	vmovsd	1056(%rsp), %xmm0
	vmovsd	%xmm0, (%rsp)
	vmovsd	200(%rsp), %xmm0
	vzeroupper
	callq	*%rax
	testl	%eax, %eax
	jne	.LBB0_149
	movabsq	$.LCPI0_0, %rax
	vcvtsi2sd	%r14, %xmm15, %xmm2
	movq	%r14, %rbx
	negq	%rbx
	movq	%r14, 416(%rsp)
	vaddsd	(%rax), %xmm2, %xmm1
	vcvtsi2sd	%rbx, %xmm15, %xmm0
	movabsq	$1152921504606846975, %rax
	vsubsd	%xmm0, %xmm1, %xmm0
	vroundsd	$10, %xmm0, %xmm0, %xmm0
	vcvttsd2si	%xmm0, %r14
	cmpq	%rax, %r14
	jg	.LBB0_2
	movq	848(%rsp), %rax
	movq	904(%rsp), %rdx
	movq	816(%rsp), %r15
	movq	872(%rsp), %r12
	movq	%r14, %rcx
	sarq	$63, %rcx
	movabsq	$NRT_MemInfo_alloc_aligned, %rbp
	movl	$32, %esi
	vmovsd	%xmm2, 136(%rsp)
	andnq	%r14, %rcx, %rdi
	shlq	$3, %rdi
	movq	%rax, 160(%rsp)
	movq	%rdx, 184(%rsp)
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB0_57
	movq	1376(%rsp), %r8
	movq	1344(%rsp), %rdi
	movq	24(%rax), %r9
	movabsq	$NRT_incref, %r10
	movq	%rax, %rsi
	testq	%r14, %r14
	jle	.LBB0_71
	cmpq	$3, %r14
	ja	.LBB0_62
	xorl	%eax, %eax
	jmp	.LBB0_61
.LBB0_62:
	cmpq	$32, %r14
	jae	.LBB0_64
	xorl	%eax, %eax
	jmp	.LBB0_68
.LBB0_64:
	movabsq	$.LCPI0_1, %rcx
	vpbroadcastq	%rbx, %zmm0
	movabsq	$.LCPI0_5, %rdx
	movabsq	$-9223372036854775808, %rax
	vpaddq	(%rcx){1to8}, %zmm0, %zmm1
	movabsq	$.LCPI0_2, %rcx
	vpbroadcastq	(%rdx), %zmm5
	addq	$-32, %rax
	vpaddq	(%rcx){1to8}, %zmm0, %zmm2
	movabsq	$.LCPI0_3, %rcx
	andq	%r14, %rax
	vpaddq	(%rcx){1to8}, %zmm0, %zmm3
	movabsq	$.LCPI0_4, %rcx
	vmovdqa64	(%rcx), %zmm4
	xorl	%ecx, %ecx
	.p2align	4
.LBB0_65:
	vpaddq	%zmm0, %zmm4, %zmm6
	vpaddq	%zmm4, %zmm1, %zmm7
	vpaddq	%zmm4, %zmm2, %zmm8
	vpaddq	%zmm4, %zmm3, %zmm9
	vpaddq	%zmm5, %zmm4, %zmm4
	vcvtqq2pd	%zmm6, %zmm6
	vcvtqq2pd	%zmm7, %zmm7
	vcvtqq2pd	%zmm8, %zmm8
	vcvtqq2pd	%zmm9, %zmm9
	vmovupd	%zmm6, (%r9,%rcx,8)
	vmovupd	%zmm7, 64(%r9,%rcx,8)
	vmovupd	%zmm8, 128(%r9,%rcx,8)
	vmovupd	%zmm9, 192(%r9,%rcx,8)
	addq	$32, %rcx
	cmpq	%rcx, %rax
	jne	.LBB0_65
	cmpq	%r14, %rax
	je	.LBB0_71
	testb	$28, %r14b
	je	.LBB0_61
.LBB0_68:
	movabsq	$.LCPI0_7, %r11
	movabsq	$.LCPI0_6, %rdx
	movq	%rax, %rcx
	vpbroadcastq	%rcx, %ymm1
	movabsq	$-9223372036854775808, %rax
	vpbroadcastq	%rbx, %ymm0
	vpor	(%rdx), %ymm1, %ymm1
	vpbroadcastq	(%r11), %ymm2
	addq	$-4, %rax
	andq	%r14, %rax
	.p2align	4
.LBB0_69:
	vpaddq	%ymm0, %ymm1, %ymm3
	vpaddq	%ymm2, %ymm1, %ymm1
	vcvtqq2pd	%ymm3, %ymm3
	vmovdqu	%ymm3, (%r9,%rcx,8)
	addq	$4, %rcx
	cmpq	%rcx, %rax
	jne	.LBB0_69
	cmpq	%r14, %rax
	je	.LBB0_71
	.p2align	4
.LBB0_61:
	leaq	(%rbx,%rax), %rcx
	vcvtsi2sd	%rcx, %xmm15, %xmm0
	vmovsd	%xmm0, (%r9,%rax,8)
	incq	%rax
	cmpq	%rax, %r14
	jne	.LBB0_61
.LBB0_71:
	movq	%r8, %r14
	movq	%rdi, %rdx
	notq	%rdx
	negq	%r14
	movq	%r9, 408(%rsp)
	movq	%r15, 544(%rsp)
	movq	%rsi, 536(%rsp)
	movq	%rdx, 424(%rsp)
	testq	%rdi, %rdi
	je	.LBB0_72
	movabsq	$-9223372036854775808, %rcx
	movq	%r8, %rax
	xorq	%rcx, %rax
	orq	%rdx, %rax
	je	.LBB0_72
	movq	%r14, %rax
	orq	%rdi, %rax
	movabsq	$-4294967296, %rcx
	testq	%rcx, %rax
	je	.LBB0_75
	shrq	$32, %rax
	je	.LBB0_75
	movq	%r14, %rax
	cqto
	idivq	%rdi
	jmp	.LBB0_78
.LBB0_75:
	movl	%r14d, %eax
	xorl	%edx, %edx
	divl	%edi
.LBB0_78:
	movq	%rdx, %rcx
	xorq	%rdi, %rcx
	sets	%cl
	testq	%rdx, %rdx
	setne	%dl
	andb	%cl, %dl
	movzbl	%dl, %ebx
	subq	%rax, %rbx
	movq	%rbx, %r15
	sarq	$63, %r15
	andq	1296(%rsp), %r15
.LBB0_79:
	movq	1256(%rsp), %rdi
	vzeroupper
	callq	*%r10
	movq	1312(%rsp), %r13
	movabsq	$-1152921504606846976, %rax
	addq	%r13, %rax
	shrq	$61, %rax
	cmpl	$6, %eax
	jbe	.LBB0_80
	leaq	(,%r13,8), %rdi
	movl	$32, %esi
	movq	%rdi, 104(%rsp)
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB0_94
	movq	1304(%rsp), %rdx
	movq	1280(%rsp), %rbp
	movq	1288(%rsp), %rcx
	addq	%rbx, %r15
	movq	24(%rax), %rbx
	movq	%rax, 224(%rsp)
	movabsq	$memcpy, %rax
	movq	%r12, 528(%rsp)
	imulq	%r13, %rdx
	imulq	%r13, %rbp
	movq	%rbx, %rdi
	imulq	%rdx, %r15
	movq	%rdx, 392(%rsp)
	movq	%rbp, %rdx
	leaq	(%rcx,%r15,8), %rsi
	callq	*%rax
	movq	1256(%rsp), %rdi
	movabsq	$NRT_decref, %r15
	callq	*%r15
	cmpq	$0, 1344(%rsp)
	je	.LBB0_83
	movq	1376(%rsp), %rax
	movabsq	$-9223372036854775808, %rcx
	movabsq	$NRT_incref, %r13
	xorq	%rcx, %rax
	orq	424(%rsp), %rax
	je	.LBB0_85
	movq	1344(%rsp), %rsi
	movq	%r14, %rax
	movabsq	$-4294967296, %rcx
	orq	%rsi, %rax
	testq	%rcx, %rax
	je	.LBB0_87
	shrq	$32, %rax
	je	.LBB0_87
	movq	%r14, %rax
	cqto
	idivq	%rsi
	jmp	.LBB0_90
.LBB0_87:
	movl	%r14d, %eax
	xorl	%edx, %edx
	divl	%esi
.LBB0_90:
	movq	%rdx, %rcx
	xorq	%rsi, %rcx
	sets	%cl
	testq	%rdx, %rdx
	setne	%dl
	andb	%cl, %dl
	movzbl	%dl, %r14d
	subq	%rax, %r14
.LBB0_91:
	movq	1256(%rsp), %rdi
	callq	*%r13
	movq	104(%rsp), %rdi
	movl	$32, %esi
	movabsq	$NRT_MemInfo_alloc_aligned, %r15
	callq	*%r15
	testq	%rax, %rax
	je	.LBB0_94
	movq	%r14, %rdx
	sarq	$63, %rdx
	andq	1296(%rsp), %rdx
	movq	1288(%rsp), %rcx
	movq	%r13, %r12
	movq	24(%rax), %r13
	addq	%r14, %rdx
	imulq	392(%rsp), %rdx
	movq	%rax, %r14
	movabsq	$memcpy, %rax
	movq	%r13, %rdi
	leaq	(%rcx,%rdx,8), %rdx
	movq	1312(%rsp), %rcx
	leaq	(%rdx,%rcx,8), %rsi
	movq	%rbp, %rdx
	callq	*%rax
	movq	%r14, %rdi
	movq	%r14, 216(%rsp)
	callq	*%r12
	movq	224(%rsp), %r14
	movq	%r14, %rdi
	callq	*%r12
	movq	104(%rsp), %rdi
	movl	$32, %esi
	callq	*%r15
	movq	1256(%rsp), %rdi
	movabsq	$NRT_decref, %r12
	movq	%rax, %rbp
	callq	*%r12
	testq	%rbp, %rbp
	je	.LBB0_94
	movq	24(%rbp), %rdi
	movq	%rbp, 120(%rsp)
	movq	104(%rsp), %rbp
	movabsq	$memcpy, %rax
	movq	%rbx, %rsi
	movq	%rbp, %rdx
	movq	%rdi, 272(%rsp)
	callq	*%rax
	movl	$32, %esi
	movq	%rbp, %rdi
	callq	*%r15
	movq	%r14, %rdi
	movq	%rax, %r15
	callq	*%r12
	movabsq	$memcpy, %rax
	testq	%r15, %r15
	je	.LBB0_94
	movq	24(%r15), %rdi
	movq	1368(%rsp), %r14
	movq	%r13, %rsi
	movq	%rbp, %rdx
	movq	%r15, 208(%rsp)
	movq	%rdi, 264(%rsp)
	callq	*%rax
	movq	1376(%rsp), %r15
	movq	216(%rsp), %rdi
	subq	%r15, %r14
	testq	%r14, %r14
	setg	%bpl
	negq	%r14
	testq	%r14, %r14
	movq	%r14, 512(%rsp)
	setle	%r14b
	callq	*%r12
	orb	%bpl, %r14b
	jne	.LBB0_96
	movq	416(%rsp), %r12
	movq	1312(%rsp), %rsi
	movabsq	$.LCPI0_0, %rax
	xorl	%r9d, %r9d
	movabsq	$.LCPI0_8, %rcx
	vmovsd	1072(%rsp), %xmm19
	vmovsd	(%rax), %xmm1
	movq	%r12, %rax
	sarq	$63, %rax
	leaq	1(%r12,%r12), %r8
	leaq	(%r12,%r12), %rdi
	movq	%r12, %r11
	andq	%rsi, %rax
	cmpq	$-1, %r12
	movq	%rdi, %rdx
	movq	%rdi, 376(%rsp)
	movq	%rax, 288(%rsp)
	movl	$0, %eax
	movq	%r8, 88(%rsp)
	cmovlq	%rsi, %rax
	movq	%rax, 608(%rsp)
	movq	%r12, %rax
	subq	$-2, %rax
	vmovsd	%xmm1, 104(%rsp)
	movq	%rax, 488(%rsp)
	movl	$0, %eax
	cmovlq	%rsi, %rax
	testq	%r12, %r12
	movq	%rax, 480(%rsp)
	leaq	-1(%r12), %rax
	cmovnsq	%r8, %r9
	orq	$1, %rdx
	vcvtsi2sd	%rax, %xmm15, %xmm0
	vaddsd	(%rcx), %xmm0, %xmm0
	movl	$1, %eax
	movabsq	$-9223372036854775808, %rcx
	movq	%r9, 232(%rsp)
	cmovgq	%rax, %rdx
	leaq	-16(%rcx), %r10
	addq	$-4, %rcx
	negq	%rdx
	andq	%r9, %rcx
	andq	%r9, %r10
	leaq	2(%rdi,%rdx), %rdx
	movq	%rcx, 384(%rsp)
	movq	%r10, 568(%rsp)
	movq	%r8, %r10
	movq	%rdx, %rcx
	andq	$-16, %rcx
	movq	%rdx, 128(%rsp)
	andq	$-4, %rdx
	subq	%rcx, %r10
	movq	%rcx, 336(%rsp)
	leaq	1(%rdi), %rcx
	subq	%rdx, %r8
	movq	%rdx, 360(%rsp)
	testq	%rcx, %rcx
	movq	%r10, 328(%rsp)
	movq	%r8, 352(%rsp)
	movq	208(%rsp), %r8
	movq	264(%rsp), %r10
	cmovleq	%rcx, %rax
	movabsq	$.LCPI0_9, %rcx
	shrq	$2, %r11
	negq	%rax
	shlq	$3, %r11
	vmovsd	%xmm0, 504(%rsp)
	vmovsd	(%rcx), %xmm0
	leaq	2(%rdi,%rax), %rax
	negq	%r11
	movq	%r11, 256(%rsp)
	movq	%rax, %rcx
	andq	$-16, %rcx
	andq	$-4, %rax
	movq	%rcx, 320(%rsp)
	movq	1232(%rsp), %rcx
	movq	%rax, 344(%rsp)
	movl	%r12d, %eax
	andl	$3, %eax
	addl	%eax, %eax
	notq	%rax
	movq	%rax, 368(%rsp)
	leaq	1(%r12), %rax
	movq	%rax, 576(%rsp)
	leaq	2(%rdi), %rax
	movq	272(%rsp), %rdi
	vmovsd	%xmm0, 584(%rsp)
	vdivsd	200(%rsp), %xmm1, %xmm0
	shlq	$3, %rcx
	movq	%rax, 600(%rsp)
	movq	1288(%rsp), %rax
	movq	%rcx, 248(%rsp)
	movq	1216(%rsp), %rcx
	leaq	(%rax,%rsi,8), %rax
	movq	120(%rsp), %rsi
	leaq	72(%rcx), %rdx
	addq	$8, %rcx
	movq	%rcx, 400(%rsp)
	movq	1168(%rsp), %rcx
	movq	%rdx, 560(%rsp)
	movq	160(%rsp), %rdx
	movq	%rax, 144(%rsp)
	leaq	-1(%rcx), %rax
	movq	184(%rsp), %rcx
	movq	%rax, 592(%rsp)
	leaq	-1(%r15), %rax
	vsubsd	%xmm0, %xmm1, %xmm0
	vmulsd	1096(%rsp), %xmm0, %xmm20
	vsubsd	136(%rsp), %xmm1, %xmm1
	movq	%rax, 136(%rsp)
	leaq	8(%rdx), %rax
	movq	%rax, 168(%rsp)
	leaq	8(%rcx), %rax
	movq	%rax, 192(%rsp)
	vbroadcastsd	%xmm20, %zmm21
	vmovsd	%xmm1, 496(%rsp)
	vmovapd	%xmm20, 688(%rsp)
	vmovupd	%zmm21, 928(%rsp)
	jmp	.LBB0_98
	.p2align	4
.LBB0_54:
	movq	272(%rsp), %rcx
	movq	264(%rsp), %rdx
	movq	512(%rsp), %rax
	decq	136(%rsp)
	movq	%r14, %rdi
	movq	%rbp, %r10
	movq	%rcx, %rsi
	movq	%rdx, %r8
	cmpq	$1, %rax
	leaq	-1(%rax), %rax
	movq	%rax, 512(%rsp)
	jbe	.LBB0_55
.LBB0_98:
	movq	216(%rsp), %rax
	movq	88(%rsp), %rcx
	movq	288(%rsp), %rdx
	movq	%rbx, %r14
	movq	%r13, %rbp
	vmovsd	8(%r14), %xmm0
	vmovsd	8(%rbp), %xmm2
	movq	%r15, 112(%rsp)
	decq	%r15
	movq	%r10, %r13
	movq	%r8, 216(%rsp)
	movq	%rdi, %rbx
	movq	%rax, 264(%rsp)
	movq	224(%rsp), %rax
	movq	%rsi, 224(%rsp)
	movq	%rax, 272(%rsp)
	leaq	(%r14,%rcx,8), %rax
	vmovsd	(%rax,%rdx,8), %xmm1
	leaq	(%rbp,%rcx,8), %rax
	movq	608(%rsp), %rcx
	vmovsd	(%rax,%rdx,8), %xmm3
	movq	600(%rsp), %rdx
	vmovsd	%xmm0, (%r14)
	leaq	(%r14,%rdx,8), %rax
	vmovsd	%xmm1, (%rax,%rcx,8)
	leaq	(%rbp,%rdx,8), %rax
	vmovsd	%xmm2, (%rbp)
	vxorpd	%xmm2, %xmm2, %xmm2
	vmovsd	%xmm3, (%rax,%rcx,8)
	movq	%r15, %rax
	sarq	$63, %rax
	vxorpd	%xmm3, %xmm3, %xmm3
	testq	%r9, %r9
	jle	.LBB0_111
	movq	288(%rsp), %rsi
	leaq	(%r14,%r12,8), %rdx
	movq	%rax, %rcx
	andq	1224(%rsp), %rcx
	movq	232(%rsp), %r9
	vmovsd	(%rdx,%rsi,8), %xmm0
	movq	488(%rsp), %rdx
	movq	480(%rsp), %rsi
	leaq	(%rbp,%rdx,8), %rdx
	vmovsd	(%rdx,%rsi,8), %xmm1
	cmpq	$4, %r9
	jae	.LBB0_101
	movq	168(%rsp), %rdi
	xorl	%r11d, %r11d
	jmp	.LBB0_109
	.p2align	4
.LBB0_101:
	cmpq	$16, %r9
	jae	.LBB0_106
	movq	168(%rsp), %rdi
	xorl	%r10d, %r10d
	jmp	.LBB0_103
.LBB0_106:
	movq	136(%rsp), %rdx
	movq	160(%rsp), %rdi
	movq	184(%rsp), %r8
	movq	568(%rsp), %r10
	vbroadcastsd	%xmm0, %zmm2
	vbroadcastsd	%xmm1, %zmm5
	vxorpd	%xmm6, %xmm6, %xmm6
	xorl	%esi, %esi
	vxorpd	%xmm7, %xmm7, %xmm7
	vxorpd	%xmm3, %xmm3, %xmm3
	vpxor	%xmm4, %xmm4, %xmm4
	addq	%rcx, %rdx
	imulq	248(%rsp), %rdx
	addq	560(%rsp), %rdx
	.p2align	4
.LBB0_107:
	vmovupd	64(%r14,%rsi,8), %zmm11
	vmovupd	(%r14,%rsi,8), %zmm10
	vmovupd	(%rdx,%rsi,8), %zmm9
	vmovupd	-64(%rdx,%rsi,8), %zmm8
	vsubpd	%zmm11, %zmm2, %zmm13
	vfmadd132pd	72(%rdi,%rsi,8), %zmm11, %zmm13
	vsubpd	%zmm10, %zmm2, %zmm12
	vfmadd132pd	8(%rdi,%rsi,8), %zmm10, %zmm12
	vmovupd	16(%rbp,%rsi,8), %zmm10
	vmovupd	80(%rbp,%rsi,8), %zmm11
	vsubpd	%zmm10, %zmm5, %zmm14
	vfmadd132pd	8(%r8,%rsi,8), %zmm10, %zmm14
	vfmadd231pd	%zmm13, %zmm9, %zmm4
	vsubpd	%zmm11, %zmm5, %zmm13
	vfmadd132pd	72(%r8,%rsi,8), %zmm11, %zmm13
	vfmadd231pd	%zmm12, %zmm8, %zmm3
	addq	$16, %rsi
	vfmadd231pd	%zmm14, %zmm8, %zmm6
	vfmadd231pd	%zmm13, %zmm9, %zmm7
	cmpq	%rsi, %r10
	jne	.LBB0_107
	vaddpd	%zmm3, %zmm4, %zmm3
	vaddpd	%zmm6, %zmm7, %zmm2
	movq	168(%rsp), %rdi
	movq	%r10, %r11
	vextractf64x4	$1, %zmm2, %ymm5
	vextractf64x4	$1, %zmm3, %ymm4
	vaddpd	%zmm5, %zmm2, %zmm2
	vaddpd	%zmm4, %zmm3, %zmm3
	vextractf128	$1, %ymm2, %xmm5
	vextractf128	$1, %ymm3, %xmm4
	vaddpd	%xmm5, %xmm2, %xmm2
	vaddpd	%xmm4, %xmm3, %xmm3
	vshufpd	$1, %xmm2, %xmm2, %xmm5
	vshufpd	$1, %xmm3, %xmm3, %xmm4
	vaddsd	%xmm5, %xmm2, %xmm2
	vaddsd	%xmm4, %xmm3, %xmm3
	testb	$12, %r9b
	je	.LBB0_109
.LBB0_103:
	movq	136(%rsp), %r11
	movq	192(%rsp), %rsi
	leaq	(%rdi,%r10,8), %rdx
	movq	384(%rsp), %rdi
	leaq	16(%rbp,%r10,8), %r8
	leaq	(%r14,%r10,8), %r9
	vbroadcastsd	%xmm0, %ymm4
	vbroadcastsd	%xmm1, %ymm5
	vmovq	%xmm2, %xmm2
	vmovq	%xmm3, %xmm3
	addq	%rcx, %r11
	imulq	248(%rsp), %r11
	leaq	(%rsi,%r10,8), %rsi
	subq	%r10, %rdi
	leaq	(%r11,%r10,8), %r10
	addq	400(%rsp), %r10
	xorl	%r11d, %r11d
	.p2align	4
.LBB0_104:
	vmovupd	(%r9,%r11,8), %ymm7
	vmovupd	(%r10,%r11,8), %ymm6
	vsubpd	%ymm7, %ymm4, %ymm8
	vfmadd132pd	(%rdx,%r11,8), %ymm7, %ymm8
	vmovupd	(%r8,%r11,8), %ymm7
	vsubpd	%ymm7, %ymm5, %ymm9
	vfmadd132pd	(%rsi,%r11,8), %ymm7, %ymm9
	addq	$4, %r11
	vfmadd231pd	%ymm8, %ymm6, %ymm3
	vfmadd231pd	%ymm9, %ymm6, %ymm2
	cmpq	%r11, %rdi
	jne	.LBB0_104
	vextractf128	$1, %ymm2, %xmm4
	movq	384(%rsp), %r11
	movq	232(%rsp), %r9
	movq	168(%rsp), %rdi
	vaddpd	%xmm4, %xmm2, %xmm2
	vshufpd	$1, %xmm2, %xmm2, %xmm4
	vaddsd	%xmm4, %xmm2, %xmm2
	vextractf128	$1, %ymm3, %xmm4
	vaddpd	%xmm4, %xmm3, %xmm3
	vshufpd	$1, %xmm3, %xmm3, %xmm4
	vaddsd	%xmm4, %xmm3, %xmm3
.LBB0_109:
	addq	136(%rsp), %rcx
	movq	192(%rsp), %r8
	leaq	16(%rbp,%r11,8), %rdx
	leaq	(%r14,%r11,8), %rsi
	leaq	(%rdi,%r11,8), %rdi
	subq	%r11, %r9
	xorl	%r10d, %r10d
	imulq	248(%rsp), %rcx
	leaq	(%r8,%r11,8), %r8
	leaq	(%rcx,%r11,8), %rcx
	addq	400(%rsp), %rcx
	.p2align	4
.LBB0_110:
	vmovsd	(%rsi,%r10,8), %xmm5
	vmovsd	(%rcx,%r10,8), %xmm4
	vsubsd	%xmm5, %xmm0, %xmm6
	vfmadd132sd	(%rdi,%r10,8), %xmm5, %xmm6
	vmovsd	(%rdx,%r10,8), %xmm5
	vsubsd	%xmm5, %xmm1, %xmm7
	vfmadd132sd	(%r8,%r10,8), %xmm5, %xmm7
	incq	%r10
	vfmadd231sd	%xmm6, %xmm4, %xmm3
	vfmadd231sd	%xmm7, %xmm4, %xmm2
	cmpq	%r10, %r9
	jne	.LBB0_110
.LBB0_111:
	andq	1168(%rsp), %rax
	movq	%r12, %rdx
	imulq	$120, %r15, %r12
	addq	1160(%rsp), %r12
	movq	%r15, 208(%rsp)
	vxorpd	%xmm0, %xmm0, %xmm0
	vmaxsd	%xmm3, %xmm0, %xmm1
	vmaxsd	%xmm2, %xmm0, %xmm2
	vmovsd	104(%rsp), %xmm0
	vmovsd	456(%rsp), %xmm4
	vmovsd	280(%rsp), %xmm5
	vmovsd	464(%rsp), %xmm6
	vmovsd	472(%rsp), %xmm7
	movl	316(%rsp), %ecx
	movl	312(%rsp), %r8d
	movl	308(%rsp), %r9d
	leaq	704(%rsp), %rdi
	leaq	680(%rsp), %rsi
	vmovsd	%xmm1, 664(%rsp)
	vmovsd	%xmm2, 672(%rsp)
	imulq	$120, %rax, %r15
	movl	304(%rsp), %eax
	addq	%r12, %r15
	vmovsd	16(%r15), %xmm3
	vmovsd	%xmm2, 80(%rsp)
	vmovsd	440(%rsp), %xmm2
	vmovsd	%xmm19, 16(%rsp)
	movl	%eax, 64(%rsp)
	movabsq	$_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd, %rax
	vsubsd	%xmm3, %xmm0, %xmm0
	vmovsd	%xmm3, 120(%rsp)
	vmovsd	448(%rsp), %xmm3
	vmovsd	%xmm0, 656(%rsp)
	vdivsd	%xmm0, %xmm1, %xmm0
	vxorpd	%xmm1, %xmm1, %xmm1
	vmovupd	%zmm1, 728(%rsp)
	vmovupd	%zmm1, 704(%rsp)
	vmovsd	432(%rsp), %xmm1
	vmovsd	%xmm0, 72(%rsp)
	vmovsd	1112(%rsp), %xmm0
	vmovsd	%xmm0, 56(%rsp)
	vmovsd	1104(%rsp), %xmm0
	vmovsd	%xmm0, 48(%rsp)
	vmovsd	1096(%rsp), %xmm0
	vmovsd	%xmm0, 40(%rsp)
	vmovsd	1088(%rsp), %xmm0
	vmovsd	%xmm0, 32(%rsp)
	vmovsd	1080(%rsp), %xmm0
	vmovsd	%xmm0, 24(%rsp)
	vmovsd	1064(%rsp), %xmm0
	vmovsd	%xmm0, 8(%rsp)
	vmovsd	1056(%rsp), %xmm0
	vmovsd	%xmm0, (%rsp)
	vmovsd	200(%rsp), %xmm0
	vzeroupper
	callq	*%rax
	testl	%eax, %eax
	jne	.LBB0_114
	vmovsd	776(%rsp), %xmm0
	vmovsd	728(%rsp), %xmm3
	vmovsd	720(%rsp), %xmm8
	vmovsd	768(%rsp), %xmm6
	vmovsd	704(%rsp), %xmm4
	vmovsd	784(%rsp), %xmm1
	vmovsd	760(%rsp), %xmm5
	vmovsd	280(%rsp), %xmm2
	vmovsd	736(%rsp), %xmm7
	cmpb	$0, 300(%rsp)
	vaddsd	712(%rsp), %xmm2, %xmm2
	setne	%al
	kmovd	%eax, %k1
	vmovsd	%xmm0, 632(%rsp)
	vmovsd	744(%rsp), %xmm0
	vmovsd	%xmm3, 616(%rsp)
	vmovsd	%xmm4, 72(%r15)
	vmovsd	%xmm6, 640(%rsp)
	vmovsd	%xmm8, 624(%rsp)
	vmovsd	%xmm5, 648(%rsp)
	vmovapd	%xmm7, 800(%rsp)
	vaddsd	%xmm3, %xmm0, %xmm3
	vmulsd	%xmm3, %xmm8, %xmm3
	vmovsd	%xmm3, 40(%r15)
	vaddsd	%xmm6, %xmm1, %xmm3
	vmulsd	%xmm5, %xmm1, %xmm1
	vmulsd	%xmm5, %xmm3, %xmm3
	vmovsd	%xmm3, 48(%r15)
	vmulsd	%xmm0, %xmm8, %xmm3
	vmovsd	%xmm3, 56(%r15)
	vmovsd	%xmm1, 64(%r15)
	vmovapd	%xmm7, %xmm1
	vmovsd	%xmm2, %xmm1, %xmm1 {%k1}
	vfmadd213sd	%xmm7, %xmm0, %xmm1
	vmovsd	1064(%rsp), %xmm0
	vmulsd	120(%rsp), %xmm0, %xmm0
	vmovsd	%xmm4, 120(%rsp)
	vmulsd	%xmm1, %xmm4, %xmm1
	vmulsd	%xmm1, %xmm0, %xmm1
	vxorpd	%xmm0, %xmm0, %xmm0
	vucomisd	%xmm0, %xmm1
	jbe	.LBB0_4
	vmovsd	584(%rsp), %xmm0
	vmovsd	104(%rsp), %xmm2
	movabsq	$log, %rax
	vmovsd	%xmm3, 152(%rsp)
	vminsd	%xmm1, %xmm0, %xmm0
	vsubsd	%xmm0, %xmm2, %xmm0
	callq	*%rax
	vmovsd	152(%rsp), %xmm3
.LBB0_4:
	movq	112(%rsp), %rcx
	movabsq	$-9223372036854775808, %rax
	vmovsd	%xmm0, 80(%r15)
	cmpq	%rax, %rcx
	movl	$0, %eax
	cmovaq	1168(%rsp), %rax
	imulq	$120, %rax, %rax
	leaq	120(%r12,%rax), %r12
	cmpq	592(%rsp), %rcx
	jne	.LBB0_5
	vmovsd	1352(%rsp), %xmm0
	vmovsd	%xmm3, 56(%r12)
	vxorpd	%xmm1, %xmm1, %xmm1
	vmovsd	1080(%rsp), %xmm2
	vucomisd	%xmm1, %xmm0
	vmovsd	64(%r15), %xmm1
	vmovsd	%xmm1, 64(%r12)
	vmovsd	80(%r15), %xmm3
	vmovsd	%xmm3, 80(%r12)
	vmovsd	%xmm3, 112(%rsp)
	jbe	.LBB0_8
	vmovsd	1056(%rsp), %xmm0
	cmpb	$0, 1120(%rsp)
	vmulsd	(%r12), %xmm0, %xmm0
	setne	%al
	kmovd	%eax, %k1
	movabsq	$.LCPI0_10, %rax
	vmovsd	(%rax), %xmm2
	movabsq	$exp, %rax
	vaddsd	%xmm3, %xmm0, %xmm1
	vmovsd	%xmm1, %xmm0, %xmm0 {%k1}
	vminsd	%xmm0, %xmm2, %xmm0
	callq	*%rax
	vmovsd	1352(%rsp), %xmm1
	vmovapd	%xmm0, %xmm2
	vmovsd	112(%rsp), %xmm3
	vfmadd213sd	1080(%rsp), %xmm1, %xmm2
.LBB0_8:
	vmovsd	1072(%rsp), %xmm19
	vmovsd	8(%r12), %xmm1
	vxorpd	%xmm0, %xmm0, %xmm0
	vucomisd	%xmm0, %xmm19
	jbe	.LBB0_10
	movabsq	$log, %rax
	vmovapd	%xmm2, %xmm0
	vmovsd	%xmm2, 152(%rsp)
	vmovsd	%xmm1, 240(%rsp)
	callq	*%rax
	vsubsd	1112(%rsp), %xmm0, %xmm0
	vmovsd	1072(%rsp), %xmm19
	vmovsd	240(%rsp), %xmm1
	vmovsd	152(%rsp), %xmm2
	vmovsd	112(%rsp), %xmm3
	vmulsd	%xmm19, %xmm0, %xmm0
	vdivsd	1104(%rsp), %xmm0, %xmm0
	vaddsd	%xmm1, %xmm0, %xmm1
.LBB0_10:
	vmovsd	496(%rsp), %xmm0
	vmovsd	504(%rsp), %xmm5
	vmovsd	1056(%rsp), %xmm4
	cmpb	$0, 180(%rsp)
	vmaxsd	%xmm1, %xmm0, %xmm0
	vmovsd	%xmm4, 88(%r12)
	vmovsd	%xmm2, 96(%r12)
	vminsd	%xmm0, %xmm5, %xmm0
	vmovsd	%xmm0, 104(%r12)
	je	.LBB0_11
	vmovsd	112(%r12), %xmm1
	movabsq	$.LCPI0_11, %rax
	vroundsd	$9, %xmm1, %xmm1, %xmm1
	vmaxsd	%xmm0, %xmm1, %xmm2
	vaddsd	(%rax), %xmm1, %xmm1
	movabsq	$.LCPI0_12, %rax
	vminsd	%xmm2, %xmm1, %xmm1
	vsubsd	%xmm0, %xmm1, %xmm2
	vandpd	(%rax){1to2}, %xmm2, %xmm2
	vcmpltsd	1360(%rsp), %xmm2, %k1
	vmovsd	%xmm1, %xmm0, %xmm0 {%k1}
	jmp	.LBB0_14
	.p2align	4
.LBB0_5:
	vmovsd	80(%r12), %xmm3
	vmovsd	1072(%rsp), %xmm19
	jmp	.LBB0_15
.LBB0_11:
	vsubsd	1360(%rsp), %xmm0, %xmm1
	vroundsd	$11, %xmm1, %xmm1, %xmm2
	vmovsd	112(%r12), %xmm1
	vucomisd	%xmm2, %xmm1
	jb	.LBB0_13
	vaddsd	1360(%rsp), %xmm0, %xmm2
	vroundsd	$11, %xmm2, %xmm2, %xmm2
	vucomisd	%xmm1, %xmm2
	jae	.LBB0_15
.LBB0_13:
	vroundsd	$11, %xmm0, %xmm0, %xmm0
.LBB0_14:
	vmovsd	%xmm0, 112(%r12)
.LBB0_15:
	vmovsd	1352(%rsp), %xmm0
	vxorpd	%xmm1, %xmm1, %xmm1
	vucomisd	%xmm1, %xmm0
	vmovsd	80(%r15), %xmm0
	vmovsd	(%r15), %xmm1
	vsubsd	%xmm0, %xmm3, %xmm2
	vmovsd	(%r12), %xmm3
	vsubsd	%xmm1, %xmm3, %xmm3
	vdivsd	%xmm3, %xmm2, %xmm2
	vaddsd	1056(%rsp), %xmm2, %xmm22
	vmovsd	1080(%rsp), %xmm2
	vmovsd	%xmm22, 112(%rsp)
	jbe	.LBB0_17
	vfmadd231sd	1056(%rsp), %xmm1, %xmm0
	cmpb	$0, 1120(%rsp)
	vmulsd	%xmm1, %xmm22, %xmm1
	setne	%al
	kmovd	%eax, %k1
	movabsq	$.LCPI0_10, %rax
	vmovsd	%xmm0, %xmm1, %xmm1 {%k1}
	vmovsd	(%rax), %xmm0
	movabsq	$exp, %rax
	vminsd	%xmm1, %xmm0, %xmm0
	callq	*%rax
	vmovsd	1352(%rsp), %xmm1
	vmovapd	%xmm0, %xmm2
	vmovsd	112(%rsp), %xmm22
	vmovsd	1072(%rsp), %xmm19
	vfmadd213sd	1080(%rsp), %xmm1, %xmm2
.LBB0_17:
	vmovsd	8(%r15), %xmm1
	movq	416(%rsp), %r12
	vxorpd	%xmm0, %xmm0, %xmm0
	vucomisd	%xmm0, %xmm19
	jbe	.LBB0_18
	movabsq	$log, %rax
	vmovapd	%xmm2, %xmm0
	vmovsd	%xmm2, 152(%rsp)
	vmovsd	%xmm1, 240(%rsp)
	callq	*%rax
	vsubsd	1112(%rsp), %xmm0, %xmm0
	vmovsd	1072(%rsp), %xmm19
	vmovsd	240(%rsp), %xmm1
	vmovsd	152(%rsp), %xmm2
	vmovsd	112(%rsp), %xmm22
	vmulsd	%xmm19, %xmm0, %xmm0
	vdivsd	1104(%rsp), %xmm0, %xmm0
	vaddsd	%xmm1, %xmm0, %xmm1
.LBB0_18:
	vmovsd	496(%rsp), %xmm0
	vmovsd	504(%rsp), %xmm3
	vmovapd	688(%rsp), %xmm20
	vmovupd	928(%rsp), %zmm21
	movq	160(%rsp), %rsi
	movq	184(%rsp), %rdi
	movq	408(%rsp), %r9
	movq	1312(%rsp), %r10
	movq	256(%rsp), %r11
	cmpb	$0, 180(%rsp)
	vmovsd	%xmm22, 88(%r15)
	vmovsd	%xmm2, 96(%r15)
	vmaxsd	%xmm1, %xmm0, %xmm0
	vminsd	%xmm0, %xmm3, %xmm0
	vmovsd	%xmm0, 104(%r15)
	je	.LBB0_21
	vmovsd	112(%r15), %xmm1
	movabsq	$.LCPI0_11, %rax
	vroundsd	$9, %xmm1, %xmm1, %xmm1
	vmaxsd	%xmm0, %xmm1, %xmm2
	vaddsd	(%rax), %xmm1, %xmm1
	movabsq	$.LCPI0_12, %rax
	vminsd	%xmm2, %xmm1, %xmm1
	vsubsd	%xmm0, %xmm1, %xmm2
	vandpd	(%rax){1to2}, %xmm2, %xmm2
	vcmpltsd	1360(%rsp), %xmm2, %k1
	vmovsd	%xmm1, %xmm0, %xmm0 {%k1}
	vmovsd	%xmm0, 112(%r15)
	vmovapd	%xmm0, %xmm3
	jmp	.LBB0_24
	.p2align	4
.LBB0_21:
	vsubsd	1360(%rsp), %xmm0, %xmm1
	vmovsd	112(%r15), %xmm3
	vroundsd	$11, %xmm1, %xmm1, %xmm1
	vucomisd	%xmm1, %xmm3
	jb	.LBB0_23
	vaddsd	1360(%rsp), %xmm0, %xmm1
	vroundsd	$11, %xmm1, %xmm1, %xmm1
	vucomisd	%xmm3, %xmm1
	jae	.LBB0_24
.LBB0_23:
	vroundsd	$11, %xmm0, %xmm0, %xmm3
	vmovsd	%xmm3, 112(%r15)
.LBB0_24:
	cmpq	$0, 232(%rsp)
	jle	.LBB0_45
	vmovsd	1096(%rsp), %xmm6
	vmovsd	624(%rsp), %xmm2
	vmovsd	656(%rsp), %xmm5
	movq	488(%rsp), %rax
	movabsq	$.LCPI0_13, %rcx
	cmpq	$4, 128(%rsp)
	vfnmadd213sd	104(%rsp), %xmm6, %xmm22
	vmulsd	664(%rsp), %xmm2, %xmm2
	vmulsd	120(%rsp), %xmm5, %xmm5
	vaddsd	(%rcx), %xmm3, %xmm7
	movq	480(%rsp), %rcx
	vmulsd	616(%rsp), %xmm2, %xmm2
	vmulsd	800(%rsp), %xmm5, %xmm5
	leaq	(%r14,%rax,8), %rax
	vmovsd	(%rax,%rcx,8), %xmm8
	movq	288(%rsp), %rcx
	leaq	(%rbp,%r12,8), %rax
	vmulsd	%xmm6, %xmm22, %xmm0
	vmulsd	48(%r15), %xmm0, %xmm4
	vmulsd	40(%r15), %xmm0, %xmm0
	vfmsub231sd	%xmm2, %xmm22, %xmm5
	vmovsd	(%rax,%rcx,8), %xmm2
	vmulsd	%xmm6, %xmm5, %xmm6
	vaddsd	%xmm0, %xmm4, %xmm1
	vsubsd	%xmm1, %xmm22, %xmm1
	jae	.LBB0_116
.LBB0_26:
	movq	88(%rsp), %rcx
	xorl	%eax, %eax
	jmp	.LBB0_128
	.p2align	4
.LBB0_116:
	movq	%rbx, %rax
	subq	%r9, %rax
	addq	$8, %rax
	cmpq	$128, %rax
	jb	.LBB0_26
	movq	%rbx, %rdx
	subq	%r14, %rdx
	leaq	-8(%rdx), %rax
	cmpq	$128, %rax
	jb	.LBB0_26
	movq	%rbx, %rax
	subq	%rdi, %rax
	cmpq	$128, %rax
	jb	.LBB0_26
	movq	88(%rsp), %rcx
	movl	$0, %eax
	cmpq	$128, %rdx
	jb	.LBB0_128
	cmpq	$16, 128(%rsp)
	jae	.LBB0_125
	xorl	%edi, %edi
	jmp	.LBB0_122
.LBB0_125:
	movq	320(%rsp), %rcx
	vbroadcastsd	%xmm7, %zmm5
	vbroadcastsd	%xmm6, %zmm9
	vbroadcastsd	%xmm8, %zmm10
	vbroadcastsd	%xmm1, %zmm11
	vbroadcastsd	%xmm4, %zmm12
	xorl	%eax, %eax
	.p2align	4
.LBB0_126:
	vcmpgepd	(%r9,%rax,8), %zmm5, %k1
	vcmpgepd	64(%r9,%rax,8), %zmm5, %k2
	vmovupd	16(%r14,%rax,8), %zmm15
	vmovupd	80(%r14,%rax,8), %zmm16
	vaddpd	%zmm21, %zmm9, %zmm13
	vsubpd	%zmm15, %zmm10, %zmm17
	vsubpd	%zmm16, %zmm10, %zmm18
	vfmadd132pd	8(%rdi,%rax,8), %zmm15, %zmm17
	vfmadd132pd	72(%rdi,%rax,8), %zmm16, %zmm18
	vblendmpd	%zmm13, %zmm9, %zmm14 {%k1}
	vblendmpd	%zmm13, %zmm9, %zmm13 {%k2}
	vfmadd231pd	8(%r14,%rax,8), %zmm11, %zmm14
	vfmadd231pd	72(%r14,%rax,8), %zmm11, %zmm13
	vfmadd231pd	%zmm17, %zmm12, %zmm14
	vfmadd231pd	%zmm18, %zmm12, %zmm13
	vmovupd	%zmm14, 8(%rbx,%rax,8)
	vmovupd	%zmm13, 72(%rbx,%rax,8)
	addq	$16, %rax
	cmpq	%rax, %rcx
	jne	.LBB0_126
	movq	336(%rsp), %rdi
	movq	328(%rsp), %rcx
	testb	$12, 128(%rsp)
	movq	%rdi, %rax
	je	.LBB0_128
.LBB0_122:
	movq	192(%rsp), %rax
	movq	344(%rsp), %rsi
	vbroadcastsd	%xmm7, %ymm5
	vbroadcastsd	%xmm6, %ymm9
	vbroadcastsd	%xmm8, %ymm10
	vbroadcastsd	%xmm1, %ymm11
	leaq	16(%r14,%rdi,8), %rcx
	leaq	8(%rbx,%rdi,8), %rdx
	vbroadcastsd	%xmm4, %ymm12
	xorl	%r8d, %r8d
	leaq	(%rax,%rdi,8), %rax
	subq	%rdi, %rsi
	leaq	(%r9,%rdi,8), %rdi
	.p2align	4
.LBB0_123:
	vcmpgepd	(%rdi,%r8,8), %ymm5, %k1
	vmovupd	(%rcx,%r8,8), %ymm14
	vmovapd	%ymm9, %ymm13
	vsubpd	%ymm14, %ymm10, %ymm15
	vfmadd132pd	(%rax,%r8,8), %ymm14, %ymm15
	vaddpd	%ymm21, %ymm9, %ymm13 {%k1}
	vfmadd231pd	-8(%rcx,%r8,8), %ymm11, %ymm13
	vfmadd231pd	%ymm15, %ymm12, %ymm13
	vmovupd	%ymm13, (%rdx,%r8,8)
	addq	$4, %r8
	cmpq	%r8, %rsi
	jne	.LBB0_123
	movq	360(%rsp), %rax
	movq	352(%rsp), %rcx
	movq	160(%rsp), %rsi
.LBB0_128:
	vmovsd	648(%rsp), %xmm5
	vmovsd	632(%rsp), %xmm9
	vaddsd	104(%rsp), %xmm3, %xmm3
	movq	192(%rsp), %rdx
	shlq	$3, %rax
	incq	%rcx
	vmulsd	672(%rsp), %xmm5, %xmm5
	vmulsd	120(%rsp), %xmm9, %xmm9
	vmulsd	640(%rsp), %xmm5, %xmm5
	vfmsub213sd	%xmm9, %xmm5, %xmm22
	vmulsd	1096(%rsp), %xmm22, %xmm5
	.p2align	4
.LBB0_27:
	vcmpgesd	(%r9,%rax), %xmm7, %k1
	vmovsd	16(%r14,%rax), %xmm10
	decq	%rcx
	vsubsd	%xmm10, %xmm8, %xmm11
	vfmadd132sd	(%rdx,%rax), %xmm10, %xmm11
	vmovsd	%xmm20, %xmm20, %xmm9 {%k1} {z}
	vaddsd	%xmm6, %xmm9, %xmm9
	vfmadd231sd	8(%r14,%rax), %xmm1, %xmm9
	vfmadd231sd	%xmm11, %xmm4, %xmm9
	vmovsd	%xmm9, 8(%rbx,%rax)
	addq	$8, %rax
	cmpq	$1, %rcx
	jg	.LBB0_27
	cmpq	$4, 128(%rsp)
	movq	168(%rsp), %rdi
	jae	.LBB0_30
.LBB0_29:
	movq	88(%rsp), %rcx
	xorl	%eax, %eax
	jmp	.LBB0_42
	.p2align	4
.LBB0_30:
	movq	%r13, %rax
	subq	%r9, %rax
	addq	$8, %rax
	cmpq	$128, %rax
	jb	.LBB0_29
	movq	%r13, %rdx
	subq	%rbp, %rdx
	leaq	8(%rdx), %rax
	cmpq	$128, %rax
	jb	.LBB0_29
	movq	%r13, %rax
	subq	%rsi, %rax
	cmpq	$128, %rax
	jb	.LBB0_29
	movq	88(%rsp), %rcx
	movl	$0, %eax
	cmpq	$128, %rdx
	jb	.LBB0_42
	cmpq	$16, 128(%rsp)
	jae	.LBB0_36
	xorl	%edx, %edx
	jmp	.LBB0_39
.LBB0_36:
	vbroadcastsd	%xmm5, %zmm6
	movq	320(%rsp), %rcx
	vbroadcastsd	%xmm3, %zmm4
	vbroadcastsd	%xmm2, %zmm7
	vbroadcastsd	%xmm1, %zmm8
	vbroadcastsd	%xmm0, %zmm9
	xorl	%eax, %eax
	vaddpd	%zmm21, %zmm6, %zmm10
	.p2align	4
.LBB0_37:
	vcmplepd	(%r9,%rax,8), %zmm4, %k1
	vcmplepd	64(%r9,%rax,8), %zmm4, %k2
	vmovupd	(%rbp,%rax,8), %zmm13
	vmovupd	64(%rbp,%rax,8), %zmm14
	vsubpd	%zmm13, %zmm7, %zmm15
	vsubpd	%zmm14, %zmm7, %zmm16
	vfmadd132pd	8(%rsi,%rax,8), %zmm13, %zmm15
	vfmadd132pd	72(%rsi,%rax,8), %zmm14, %zmm16
	vblendmpd	%zmm10, %zmm6, %zmm11 {%k1}
	vblendmpd	%zmm10, %zmm6, %zmm12 {%k2}
	vfmadd231pd	8(%rbp,%rax,8), %zmm8, %zmm11
	vfmadd231pd	72(%rbp,%rax,8), %zmm8, %zmm12
	vfmadd231pd	%zmm15, %zmm9, %zmm11
	vfmadd231pd	%zmm16, %zmm9, %zmm12
	vmovupd	%zmm11, 8(%r13,%rax,8)
	vmovupd	%zmm12, 72(%r13,%rax,8)
	addq	$16, %rax
	cmpq	%rax, %rcx
	jne	.LBB0_37
	movq	336(%rsp), %rax
	movq	328(%rsp), %rcx
	testb	$12, 128(%rsp)
	movq	%rax, %rdx
	je	.LBB0_42
.LBB0_39:
	movq	344(%rsp), %rax
	vbroadcastsd	%xmm3, %ymm4
	vbroadcastsd	%xmm5, %ymm6
	vbroadcastsd	%xmm2, %ymm7
	vbroadcastsd	%xmm1, %ymm8
	vbroadcastsd	%xmm0, %ymm9
	.p2align	4
.LBB0_40:
	vcmplepd	(%r9,%rdx,8), %ymm4, %k1
	vmovupd	(%rbp,%rdx,8), %ymm11
	vmovapd	%ymm6, %ymm10
	vsubpd	%ymm11, %ymm7, %ymm12
	vfmadd132pd	(%rdi,%rdx,8), %ymm11, %ymm12
	vaddpd	%ymm21, %ymm6, %ymm10 {%k1}
	vfmadd231pd	8(%rbp,%rdx,8), %ymm8, %ymm10
	vfmadd231pd	%ymm12, %ymm9, %ymm10
	vmovupd	%ymm10, 8(%r13,%rdx,8)
	addq	$4, %rdx
	cmpq	%rdx, %rax
	jne	.LBB0_40
	movq	360(%rsp), %rax
	movq	352(%rsp), %rcx
.LBB0_42:
	shlq	$3, %rax
	incq	%rcx
	.p2align	4
.LBB0_43:
	vcmplesd	(%r9,%rax), %xmm3, %k1
	vmovsd	(%rbp,%rax), %xmm6
	decq	%rcx
	vsubsd	%xmm6, %xmm2, %xmm7
	vfmadd132sd	(%rdi,%rax), %xmm6, %xmm7
	vmovsd	%xmm20, %xmm20, %xmm4 {%k1} {z}
	vaddsd	%xmm5, %xmm4, %xmm4
	vfmadd231sd	8(%rbp,%rax), %xmm1, %xmm4
	vfmadd231sd	%xmm7, %xmm0, %xmm4
	vmovsd	%xmm4, 8(%r13,%rax)
	addq	$8, %rax
	cmpq	$1, %rcx
	jg	.LBB0_43
	vmovsd	112(%r15), %xmm3
.LBB0_45:
	vroundsd	$9, %xmm3, %xmm3, %xmm0
	vcvttsd2si	%xmm0, %r15
	vcvtsi2sd	%r15, %xmm31, %xmm0
	vucomisd	%xmm0, %xmm3
	jbe	.LBB0_47
	vsubsd	%xmm3, %xmm0, %xmm0
	vmulsd	1104(%rsp), %xmm0, %xmm0
	movabsq	$exp, %rax
	vzeroupper
	callq	*%rax
	vmovsd	104(%rsp), %xmm3
	addq	576(%rsp), %r15
	movq	1312(%rsp), %r10
	vmovsd	1096(%rsp), %xmm2
	vmovsd	1072(%rsp), %xmm19
	movq	256(%rsp), %r11
	movq	%r15, %rax
	sarq	$63, %rax
	leaq	(%rbx,%r15,8), %rcx
	andq	%r10, %rax
	cmpq	$-1, %r15
	vsubsd	%xmm0, %xmm3, %xmm1
	vmulsd	200(%rsp), %xmm0, %xmm0
	vfmadd213sd	(%rcx,%rax,8), %xmm2, %xmm1
	vdivsd	%xmm0, %xmm3, %xmm0
	vmovsd	%xmm1, (%rcx,%rax,8)
	movl	$0, %eax
	leaq	(%r13,%r15,8), %rcx
	cmovlq	%r10, %rax
	vsubsd	%xmm0, %xmm3, %xmm0
	vfmadd213sd	8(%rcx,%rax,8), %xmm2, %xmm0
	vmovsd	%xmm0, 8(%rcx,%rax,8)
.LBB0_47:
	movq	208(%rsp), %r15
	movabsq	$-9223372036854775808, %rcx
	movq	1344(%rsp), %rdi
	movq	232(%rsp), %r9
	movq	%r15, %rax
	xorq	%rcx, %rax
	orq	424(%rsp), %rax
	sete	%al
	testq	%rdi, %rdi
	je	.LBB0_134
	testb	%al, %al
	jne	.LBB0_134
	movq	%r15, %rcx
	orq	%rdi, %rcx
	movabsq	$-4294967296, %rax
	testq	%rax, %rcx
	je	.LBB0_50
	movq	%rcx, %rax
	shrq	$32, %rax
	je	.LBB0_50
	movq	%r15, %rax
	cqto
	idivq	%rdi
	jmp	.LBB0_131
	.p2align	4
.LBB0_50:
	movl	%r15d, %eax
	xorl	%edx, %edx
	divl	%edi
.LBB0_131:
	testq	%r9, %r9
	movq	%rdx, %rsi
	setle	%al
	xorq	%rdi, %rsi
	sarq	$63, %rsi
	andq	%rdi, %rsi
	testq	%rdx, %rdx
	cmoveq	%rdx, %rsi
	addq	%rdx, %rsi
	setne	%dl
	orb	%al, %dl
	jne	.LBB0_54
	movabsq	$-4294967296, %rax
	testq	%rax, %rcx
	je	.LBB0_133
	shrq	$32, %rcx
	je	.LBB0_133
	movq	%r15, %rax
	cqto
	idivq	%rdi
	jmp	.LBB0_141
	.p2align	4
.LBB0_133:
	movl	%r15d, %eax
	xorl	%edx, %edx
	divl	%edi
.LBB0_141:
	movq	%rdx, %rcx
	xorq	%rdi, %rcx
	movq	1288(%rsp), %rsi
	movq	144(%rsp), %r8
	sets	%cl
	testq	%rdx, %rdx
	setne	%dl
	andb	%cl, %dl
	movzbl	%dl, %ecx
	subq	%rcx, %rax
	movq	%rax, %rcx
	sarq	$63, %rcx
	andq	1296(%rsp), %rcx
	addq	%rax, %rcx
	imulq	392(%rsp), %rcx
	cmpq	$7, 376(%rsp)
	leaq	(%rsi,%rcx,8), %rax
	leaq	(%r8,%rcx,8), %rcx
	jae	.LBB0_143
	xorl	%edx, %edx
	jmp	.LBB0_146
	.p2align	4
.LBB0_143:
	movl	$8, %edx
	.p2align	4
.LBB0_144:
	leaq	-8(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	leaq	(%rbx,%rsi,8), %rdi
	vmovsd	-56(%rdi,%rdx,8), %xmm0
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	%xmm0, -56(%rax,%rdi,8)
	vmovsd	-56(%rsi,%rdx,8), %xmm0
	leaq	-7(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	leaq	(%rbx,%rsi,8), %r8
	vmovsd	%xmm0, -56(%rcx,%rdi,8)
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	-48(%r8,%rdx,8), %xmm0
	vmovsd	%xmm0, -48(%rax,%rdi,8)
	vmovsd	-48(%rsi,%rdx,8), %xmm0
	leaq	-6(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	vmovsd	%xmm0, -48(%rcx,%rdi,8)
	leaq	(%rbx,%rsi,8), %rdi
	vmovsd	-40(%rdi,%rdx,8), %xmm0
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	%xmm0, -40(%rax,%rdi,8)
	vmovsd	-40(%rsi,%rdx,8), %xmm0
	leaq	-5(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	vmovsd	%xmm0, -40(%rcx,%rdi,8)
	leaq	(%rbx,%rsi,8), %rdi
	vmovsd	-32(%rdi,%rdx,8), %xmm0
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	%xmm0, -32(%rax,%rdi,8)
	vmovsd	-32(%rsi,%rdx,8), %xmm0
	leaq	-4(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	vmovsd	%xmm0, -32(%rcx,%rdi,8)
	leaq	(%rbx,%rsi,8), %rdi
	vmovsd	-24(%rdi,%rdx,8), %xmm0
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	%xmm0, -24(%rax,%rdi,8)
	vmovsd	-24(%rsi,%rdx,8), %xmm0
	leaq	-3(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	vmovsd	%xmm0, -24(%rcx,%rdi,8)
	leaq	(%rbx,%rsi,8), %rdi
	vmovsd	-16(%rdi,%rdx,8), %xmm0
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	%xmm0, -16(%rax,%rdi,8)
	vmovsd	-16(%rsi,%rdx,8), %xmm0
	leaq	-2(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	leaq	(%rbx,%rsi,8), %r8
	vmovsd	%xmm0, -16(%rcx,%rdi,8)
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	-8(%r8,%rdx,8), %xmm0
	vmovsd	%xmm0, -8(%rax,%rdi,8)
	vmovsd	-8(%rsi,%rdx,8), %xmm0
	leaq	-1(%rdx), %rsi
	cmpq	$-1, %rsi
	movl	$0, %esi
	cmovlq	%r10, %rsi
	leaq	(%rbx,%rsi,8), %r8
	vmovsd	%xmm0, -8(%rcx,%rdi,8)
	leaq	(%rsi,%rdx), %rdi
	leaq	(%r13,%rsi,8), %rsi
	vmovsd	(%r8,%rdx,8), %xmm0
	vmovsd	%xmm0, (%rax,%rdi,8)
	vmovsd	(%rsi,%rdx,8), %xmm0
	leaq	8(%r11,%rdx), %rsi
	addq	$8, %rdx
	vmovsd	%xmm0, (%rcx,%rdi,8)
	cmpq	$8, %rsi
	jne	.LBB0_144
	addq	$-8, %rdx
.LBB0_146:
	movq	368(%rsp), %rsi
	incq	%rdx
	.p2align	4
.LBB0_147:
	leaq	-1(%rdx), %rdi
	cmpq	$-1, %rdi
	movl	$0, %edi
	cmovlq	%r10, %rdi
	leaq	(%rbx,%rdi,8), %r8
	vmovsd	(%r8,%rdx,8), %xmm0
	leaq	(%rdi,%rdx), %r8
	leaq	(%r13,%rdi,8), %rdi
	vmovsd	%xmm0, (%rax,%r8,8)
	vmovsd	(%rdi,%rdx,8), %xmm0
	incq	%rdx
	incq	%rsi
	vmovsd	%xmm0, (%rcx,%r8,8)
	jne	.LBB0_147
	jmp	.LBB0_54
.LBB0_134:
	testq	%r9, %r9
	jle	.LBB0_54
	cmpq	$7, 376(%rsp)
	jae	.LBB0_137
	xorl	%eax, %eax
	jmp	.LBB0_52
.LBB0_137:
	movq	1288(%rsp), %rdi
	movq	144(%rsp), %r8
	movl	$8, %eax
	.p2align	4
.LBB0_138:
	leaq	-8(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	leaq	(%rbx,%rcx,8), %rdx
	vmovsd	-56(%rdx,%rax,8), %xmm0
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	%xmm0, -56(%rdi,%rdx,8)
	vmovsd	-56(%rcx,%rax,8), %xmm0
	leaq	-7(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	leaq	(%rbx,%rcx,8), %rsi
	vmovsd	%xmm0, -56(%r8,%rdx,8)
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	-48(%rsi,%rax,8), %xmm0
	vmovsd	%xmm0, -48(%rdi,%rdx,8)
	vmovsd	-48(%rcx,%rax,8), %xmm0
	leaq	-6(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	vmovsd	%xmm0, -48(%r8,%rdx,8)
	leaq	(%rbx,%rcx,8), %rdx
	vmovsd	-40(%rdx,%rax,8), %xmm0
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	%xmm0, -40(%rdi,%rdx,8)
	vmovsd	-40(%rcx,%rax,8), %xmm0
	leaq	-5(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	vmovsd	%xmm0, -40(%r8,%rdx,8)
	leaq	(%rbx,%rcx,8), %rdx
	vmovsd	-32(%rdx,%rax,8), %xmm0
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	%xmm0, -32(%rdi,%rdx,8)
	vmovsd	-32(%rcx,%rax,8), %xmm0
	leaq	-4(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	vmovsd	%xmm0, -32(%r8,%rdx,8)
	leaq	(%rbx,%rcx,8), %rdx
	vmovsd	-24(%rdx,%rax,8), %xmm0
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	%xmm0, -24(%rdi,%rdx,8)
	vmovsd	-24(%rcx,%rax,8), %xmm0
	leaq	-3(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	vmovsd	%xmm0, -24(%r8,%rdx,8)
	leaq	(%rbx,%rcx,8), %rdx
	vmovsd	-16(%rdx,%rax,8), %xmm0
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	%xmm0, -16(%rdi,%rdx,8)
	vmovsd	-16(%rcx,%rax,8), %xmm0
	leaq	-2(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	leaq	(%rbx,%rcx,8), %rsi
	vmovsd	%xmm0, -16(%r8,%rdx,8)
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	-8(%rsi,%rax,8), %xmm0
	vmovsd	%xmm0, -8(%rdi,%rdx,8)
	vmovsd	-8(%rcx,%rax,8), %xmm0
	leaq	-1(%rax), %rcx
	cmpq	$-1, %rcx
	movl	$0, %ecx
	cmovlq	%r10, %rcx
	leaq	(%rbx,%rcx,8), %rsi
	vmovsd	%xmm0, -8(%r8,%rdx,8)
	leaq	(%rcx,%rax), %rdx
	leaq	(%r13,%rcx,8), %rcx
	vmovsd	(%rsi,%rax,8), %xmm0
	vmovsd	%xmm0, (%rdi,%rdx,8)
	vmovsd	(%rcx,%rax,8), %xmm0
	leaq	8(%r11,%rax), %rcx
	addq	$8, %rax
	vmovsd	%xmm0, (%r8,%rdx,8)
	cmpq	$8, %rcx
	jne	.LBB0_138
	addq	$-8, %rax
.LBB0_52:
	movq	368(%rsp), %rcx
	incq	%rax
	.p2align	4
.LBB0_53:
	leaq	-1(%rax), %rdx
	movq	1288(%rsp), %rdi
	cmpq	$-1, %rdx
	movl	$0, %edx
	cmovlq	%r10, %rdx
	leaq	(%rbx,%rdx,8), %rsi
	vmovsd	(%rsi,%rax,8), %xmm0
	leaq	(%rdx,%rax), %rsi
	leaq	(%r13,%rdx,8), %rdx
	vmovsd	%xmm0, (%rdi,%rsi,8)
	vmovsd	(%rdx,%rax,8), %xmm0
	movq	144(%rsp), %rdx
	incq	%rax
	incq	%rcx
	vmovsd	%xmm0, (%rdx,%rsi,8)
	jne	.LBB0_53
	jmp	.LBB0_54
.LBB0_96:
	movq	208(%rsp), %rdx
	movq	120(%rsp), %rcx
.LBB0_55:
	movq	1256(%rsp), %rdi
	movabsq	$NRT_decref, %rbx
	movq	%rcx, %r14
	movq	%rdx, %r15
	vzeroupper
	callq	*%rbx
	movq	216(%rsp), %rdi
	callq	*%rbx
	movq	224(%rsp), %rdi
	callq	*%rbx
	movq	1128(%rsp), %rdi
	callq	*%rbx
	movq	%r15, %rdi
	callq	*%rbx
	movq	%r14, %rdi
	callq	*%rbx
	movq	528(%rsp), %rdi
	callq	*%rbx
	movq	544(%rsp), %rdi
	callq	*%rbx
	movq	1184(%rsp), %rdi
	callq	*%rbx
	movq	536(%rsp), %rdi
	callq	*%rbx
	movq	552(%rsp), %rax
	movq	$0, (%rax)
	xorl	%eax, %eax
.LBB0_115:
	addq	$1000, %rsp
	.cfi_def_cfa_offset 56
	popq	%rbx
	.cfi_def_cfa_offset 48
	popq	%r12
	.cfi_def_cfa_offset 40
	popq	%r13
	.cfi_def_cfa_offset 32
	popq	%r14
	.cfi_def_cfa_offset 24
	popq	%r15
	.cfi_def_cfa_offset 16
	popq	%rbp
	.cfi_def_cfa_offset 8
	retq
.LBB0_114:
	.cfi_def_cfa_offset 1056
	movq	96(%rsp), %rcx
	movq	$0, (%rcx)
	jmp	.LBB0_115
.LBB0_94:
	movabsq	$.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.20, %rax
	jmp	.LBB0_3
.LBB0_149:
	movq	520(%rsp), %rax
	jmp	.LBB0_3
.LBB0_72:
	xorl	%ebx, %ebx
	xorl	%r15d, %r15d
	jmp	.LBB0_79
.LBB0_2:
	movabsq	$.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.13, %rax
	jmp	.LBB0_3
.LBB0_57:
	movabsq	$.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.12, %rax
	jmp	.LBB0_3
.LBB0_80:
	movabsq	$.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57, %rax
.LBB0_3:
	movq	96(%rsp), %rcx
	movq	%rax, (%rcx)
	movl	$1, %eax
	jmp	.LBB0_115
.LBB0_83:
	xorl	%r14d, %r14d
	movabsq	$NRT_incref, %r13
	jmp	.LBB0_91
.LBB0_85:
	xorl	%r14d, %r14d
	jmp	.LBB0_91
.Lfunc_end0:
	.size	_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, .Lfunc_end0-_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.cfi_endproc

	.globl	_ZN7cpython9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.p2align	4
	.type	_ZN7cpython9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx,@function
_ZN7cpython9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx:
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	pushq	%r15
	.cfi_def_cfa_offset 24
	pushq	%r14
	.cfi_def_cfa_offset 32
	pushq	%r13
	.cfi_def_cfa_offset 40
	pushq	%r12
	.cfi_def_cfa_offset 48
	pushq	%rbx
	.cfi_def_cfa_offset 56
	subq	$600, %rsp
	.cfi_def_cfa_offset 656
	.cfi_offset %rbx, -56
	.cfi_offset %r12, -48
	.cfi_offset %r13, -40
	.cfi_offset %r14, -32
	.cfi_offset %r15, -24
	.cfi_offset %rbp, -16
	movq	%rsi, %rdi
	subq	$8, %rsp
	.cfi_adjust_cfa_offset 8
	leaq	304(%rsp), %r10
	xorl	%ebx, %ebx
	leaq	312(%rsp), %r11
	leaq	320(%rsp), %r14
	leaq	328(%rsp), %r15
	leaq	336(%rsp), %r12
	leaq	344(%rsp), %r13
	leaq	352(%rsp), %rbp
	movabsq	$.const.move_values, %rsi
	leaq	368(%rsp), %r8
	leaq	360(%rsp), %r9
	movl	$9, %edx
	movl	$9, %ecx
	xorl	%eax, %eax
	pushq	%r10
	.cfi_adjust_cfa_offset 8
	pushq	%r11
	.cfi_adjust_cfa_offset 8
	pushq	%r14
	.cfi_adjust_cfa_offset 8
	pushq	%r15
	.cfi_adjust_cfa_offset 8
	pushq	%r12
	.cfi_adjust_cfa_offset 8
	pushq	%r13
	.cfi_adjust_cfa_offset 8
	pushq	%rbp
	.cfi_adjust_cfa_offset 8
	movabsq	$PyArg_UnpackTuple, %r10
	callq	*%r10
	addq	$64, %rsp
	.cfi_adjust_cfa_offset -64
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%ymm0, 368(%rsp)
	vmovups	%ymm0, 392(%rsp)
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%zmm0, 512(%rsp)
	vmovups	%zmm0, 432(%rsp)
	movq	$0, 496(%rsp)
	vmovups	%zmm0, 536(%rsp)
	movq	$0, 288(%rsp)
	movq	$0, 64(%rsp)
	testl	%eax, %eax
	je	.LBB1_42
	movabsq	$_ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, %rax
	cmpq	$0, (%rax)
	je	.LBB1_47
	movq	360(%rsp), %rbx
	movabsq	$PyTuple_Size, %rax
	movq	%rbx, %rdi
	vzeroupper
	callq	*%rax
	cmpq	$21, %rax
	setne	8(%rsp)
	jne	.LBB1_48
.LBB1_3:
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	xorl	%esi, %esi
	callq	*%rax
	movabsq	$PyNumber_Float, %r13
	movq	%rax, %rdi
	callq	*%r13
	movabsq	$PyFloat_AsDouble, %rbp
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movabsq	$Py_DecRef, %r12
	movq	%r14, %rdi
	vmovsd	%xmm0, 280(%rsp)
	callq	*%r12
	movabsq	$PyErr_Occurred, %r15
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_49
.LBB1_4:
	movl	$1, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 272(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_50
.LBB1_5:
	movl	$2, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 264(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_51
.LBB1_6:
	movl	$3, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 256(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_52
.LBB1_7:
	movl	$4, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 248(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_53
.LBB1_8:
	movl	$5, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 240(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_54
.LBB1_9:
	movl	$6, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 232(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_55
.LBB1_10:
	movl	$7, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 224(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_56
.LBB1_11:
	movl	$8, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 216(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_57
.LBB1_12:
	movl	$9, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 208(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_58
.LBB1_13:
	movl	$10, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 200(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_59
.LBB1_14:
	movl	$11, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 192(%rsp)
	callq	*%r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_60
.LBB1_15:
	movl	$12, %esi
	movabsq	$PyTuple_GetItem, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 184(%rsp)
	callq	*%r12
	movq	%r15, %r12
	callq	*%r15
	testq	%rax, %rax
	jne	.LBB1_61
.LBB1_16:
	movl	$13, %esi
	movabsq	$PyTuple_GetItem, %r15
	movq	%rbx, %rdi
	callq	*%r15
	movabsq	$PyNumber_Long, %rcx
	movq	%rax, %rdi
	callq	*%rcx
	movq	%rax, %r14
	movabsq	$PyLong_AsLongLong, %rax
	testq	%r14, %r14
	je	.LBB1_62
	movq	%r14, %rdi
	callq	*%rax
	movq	%rax, 48(%rsp)
	movabsq	$Py_DecRef, %rax
	movq	%r14, %rdi
	callq	*%rax
	callq	*%r12
	testq	%rax, %rax
	jne	.LBB1_63
.LBB1_18:
	movl	$14, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movabsq	$PyNumber_Float, %r13
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movabsq	$Py_DecRef, %r12
	movq	%r14, %rdi
	vmovsd	%xmm0, 176(%rsp)
	callq	*%r12
	movabsq	$PyErr_Occurred, %rax
	callq	*%rax
	testq	%rax, %rax
	jne	.LBB1_64
.LBB1_19:
	movl	$15, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 168(%rsp)
	callq	*%r12
	movabsq	$PyErr_Occurred, %rax
	callq	*%rax
	testq	%rax, %rax
	jne	.LBB1_65
.LBB1_20:
	movl	$16, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movq	%rax, %rdi
	callq	*%r13
	movq	%rax, %rdi
	movq	%rax, %r14
	callq	*%rbp
	movq	%r14, %rdi
	vmovsd	%xmm0, 160(%rsp)
	callq	*%r12
	movabsq	$PyErr_Occurred, %r14
	callq	*%r14
	movq	%rbp, %r13
	movq	%r14, %rbp
	testq	%rax, %rax
	jne	.LBB1_66
.LBB1_21:
	movl	$17, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movabsq	$PyObject_IsTrue, %r14
	movq	%rax, %rdi
	callq	*%r14
	movl	%eax, 16(%rsp)
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_67
.LBB1_22:
	movl	$18, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movq	%rax, %rdi
	callq	*%r14
	movl	%eax, 36(%rsp)
	callq	*%rbp
	movabsq	$Py_DecRef, %r12
	testq	%rax, %rax
	jne	.LBB1_68
.LBB1_23:
	movl	$19, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movq	%rax, %rdi
	callq	*%r14
	movl	%eax, 32(%rsp)
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_69
.LBB1_24:
	movl	$20, %esi
	movq	%rbx, %rdi
	callq	*%r15
	movq	%rax, %rdi
	callq	*%r14
	movl	%eax, %r14d
	callq	*%rbp
	xorl	%ebx, %ebx
	testq	%rax, %rax
	jne	.LBB1_42
	cmpb	$0, 8(%rsp)
	jne	.LBB1_42
	movq	352(%rsp), %rdi
	movabsq	$NRT_adapt_ndarray_from_python, %rbx
	leaq	368(%rsp), %rsi
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%ymm0, 368(%rsp)
	vmovups	%ymm0, 392(%rsp)
	vzeroupper
	callq	*%rbx
	testl	%eax, %eax
	jne	.LBB1_70
	cmpq	$120, 392(%rsp)
	jne	.LBB1_70
	movq	368(%rsp), %rax
	movq	400(%rsp), %rcx
	movq	344(%rsp), %rdi
	leaq	432(%rsp), %rsi
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%zmm0, 432(%rsp)
	movq	$0, 496(%rsp)
	movq	%rax, 56(%rsp)
	movq	408(%rsp), %rax
	movq	%rcx, 152(%rsp)
	movq	%rax, 144(%rsp)
	vzeroupper
	callq	*%rbx
	cmpq	$8, 456(%rsp)
	setne	%cl
	testl	%eax, %eax
	setne	%r15b
	orb	%cl, %r15b
	jne	.LBB1_72
	testb	%r15b, %r15b
	jne	.LBB1_79
.LBB1_30:
	movq	432(%rsp), %rax
	movq	464(%rsp), %rdx
	movq	472(%rsp), %rcx
	movq	336(%rsp), %rdi
	leaq	512(%rsp), %rsi
	vxorps	%xmm0, %xmm0, %xmm0
	vmovups	%zmm0, 512(%rsp)
	vmovups	%zmm0, 536(%rsp)
	movq	%rax, 8(%rsp)
	movq	480(%rsp), %rax
	movq	%rdx, 136(%rsp)
	movq	%rcx, 128(%rsp)
	movq	%rax, 120(%rsp)
	vzeroupper
	callq	*%rbx
	cmpq	$8, 536(%rsp)
	setne	%cl
	testl	%eax, %eax
	setne	%bl
	orb	%cl, %bl
	jne	.LBB1_73
	movabsq	$PyNumber_Float, %r15
	testb	%bl, %bl
	jne	.LBB1_78
.LBB1_32:
	movq	544(%rsp), %rdx
	movq	552(%rsp), %rcx
	movq	512(%rsp), %rax
	movq	328(%rsp), %rdi
	movq	%rdx, 112(%rsp)
	movq	%rcx, 104(%rsp)
	movq	560(%rsp), %rdx
	movq	568(%rsp), %rcx
	movq	%rax, 24(%rsp)
	movabsq	$PyNumber_Long, %rax
	movq	%rdx, 96(%rsp)
	movq	%rcx, 88(%rsp)
	callq	*%rax
	testq	%rax, %rax
	je	.LBB1_74
	movq	%rax, %rbx
	movq	%rax, %rdi
	movabsq	$PyLong_AsLongLong, %rax
	callq	*%rax
	movq	%rbx, %rdi
	movq	%rax, 40(%rsp)
	callq	*%r12
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_77
.LBB1_34:
	movq	320(%rsp), %rdi
	callq	*%r15
	movq	%rax, %rdi
	movq	%rax, %rbx
	callq	*%r13
	movq	%rbx, %rdi
	vmovsd	%xmm0, 80(%rsp)
	callq	*%r12
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_77
	movq	312(%rsp), %rdi
	callq	*%r15
	movq	%rax, %rdi
	movq	%rax, %rbx
	callq	*%r13
	movq	%rbx, %rdi
	vmovsd	%xmm0, 72(%rsp)
	callq	*%r12
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_77
	movq	304(%rsp), %rdi
	movabsq	$PyNumber_Long, %rax
	callq	*%rax
	testq	%rax, %rax
	je	.LBB1_75
	movabsq	$PyLong_AsLongLong, %r15
	movq	%rax, %rdi
	movq	%rax, %rbx
	callq	*%r15
	movq	%rbx, %rdi
	movq	%rax, %r13
	callq	*%r12
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_77
.LBB1_38:
	movq	296(%rsp), %rdi
	movabsq	$PyNumber_Long, %rax
	callq	*%rax
	testq	%rax, %rax
	je	.LBB1_76
	movq	%rax, %rbx
	movq	%rax, %rdi
	movabsq	$PyLong_AsLongLong, %rax
	callq	*%rax
	movq	%rbx, %rdi
	movq	%rax, %r15
	callq	*%r12
	callq	*%rbp
	testq	%rax, %rax
	jne	.LBB1_77
.LBB1_40:
	movl	%r14d, %eax
	movq	%r13, %r14
	xorl	%r13d, %r13d
	testl	%eax, %eax
	movabsq	$PyEval_SaveThread, %rax
	setne	%r13b
	xorl	%r12d, %r12d
	cmpl	$0, 32(%rsp)
	setne	%r12b
	xorl	%ebp, %ebp
	cmpl	$0, 36(%rsp)
	setne	%bpl
	xorl	%ebx, %ebx
	cmpl	$0, 16(%rsp)
	setne	%bl
	callq	*%rax
	movq	%rax, 16(%rsp)
	subq	$336, %rsp
	.cfi_adjust_cfa_offset 336
	vmovsd	408(%rsp), %xmm0
	movq	376(%rsp), %rax
	vmovsd	608(%rsp), %xmm1
	vmovsd	600(%rsp), %xmm2
	vmovsd	592(%rsp), %xmm3
	vmovsd	584(%rsp), %xmm4
	vmovsd	576(%rsp), %xmm5
	vmovsd	568(%rsp), %xmm6
	vmovsd	560(%rsp), %xmm7
	movq	%r15, 320(%rsp)
	movq	392(%rsp), %r15
	movq	384(%rsp), %rdx
	leaq	624(%rsp), %rdi
	leaq	400(%rsp), %rsi
	movq	%r14, 312(%rsp)
	movl	%r13d, 64(%rsp)
	movq	$8, 224(%rsp)
	movl	%ebp, %r8d
	movl	%r12d, %r9d
	movl	%ebx, %ecx
	movq	%rax, 288(%rsp)
	movq	424(%rsp), %rax
	movq	%r15, 72(%rsp)
	vmovsd	%xmm0, 304(%rsp)
	vmovsd	416(%rsp), %xmm0
	movq	%rax, 256(%rsp)
	movq	432(%rsp), %rax
	movq	%rax, 248(%rsp)
	movq	440(%rsp), %rax
	vmovsd	%xmm0, 296(%rsp)
	vmovsd	496(%rsp), %xmm0
	movq	%rax, 240(%rsp)
	movq	448(%rsp), %rax
	vmovsd	%xmm0, 56(%rsp)
	vmovsd	504(%rsp), %xmm0
	movq	%rax, 232(%rsp)
	movq	456(%rsp), %rax
	movq	%rax, 176(%rsp)
	movq	464(%rsp), %rax
	vmovsd	%xmm0, 48(%rsp)
	vmovsd	512(%rsp), %xmm0
	movq	%rax, 168(%rsp)
	movq	472(%rsp), %rax
	vmovsd	%xmm0, 40(%rsp)
	vmovsd	520(%rsp), %xmm0
	movq	%rax, 160(%rsp)
	movq	360(%rsp), %rax
	movq	%rax, 200(%rsp)
	movq	344(%rsp), %rax
	vmovsd	%xmm0, 32(%rsp)
	vmovsd	528(%rsp), %xmm0
	movq	%rax, 128(%rsp)
	movq	480(%rsp), %rax
	movq	%rax, 112(%rsp)
	movq	488(%rsp), %rax
	vmovsd	%xmm0, 24(%rsp)
	vmovsd	536(%rsp), %xmm0
	movq	%rax, 104(%rsp)
	movabsq	$_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, %rax
	vmovsd	%xmm0, 16(%rsp)
	vmovsd	544(%rsp), %xmm0
	vmovsd	%xmm0, 8(%rsp)
	vmovsd	552(%rsp), %xmm0
	vmovsd	%xmm0, (%rsp)
	vmovsd	616(%rsp), %xmm0
	callq	*%rax
	addq	$336, %rsp
	.cfi_adjust_cfa_offset -336
	movq	16(%rsp), %rdi
	movq	64(%rsp), %rbx
	movl	%eax, %ebp
	movabsq	$PyEval_RestoreThread, %rax
	callq	*%rax
	movabsq	$NRT_decref, %r14
	movq	%r15, %rdi
	callq	*%r14
	movq	8(%rsp), %rdi
	callq	*%r14
	movq	24(%rsp), %rdi
	callq	*%r14
	testl	%ebp, %ebp
	jne	.LBB1_43
	movabsq	$_Py_NoneStruct, %rbx
	movabsq	$Py_IncRef, %rax
	movq	%rbx, %rdi
	callq	*%rax
.LBB1_42:
	movq	%rbx, %rax
	addq	$600, %rsp
	.cfi_def_cfa_offset 56
	popq	%rbx
	.cfi_def_cfa_offset 48
	popq	%r12
	.cfi_def_cfa_offset 40
	popq	%r13
	.cfi_def_cfa_offset 32
	popq	%r14
	.cfi_def_cfa_offset 24
	popq	%r15
	.cfi_def_cfa_offset 16
	popq	%rbp
	.cfi_def_cfa_offset 8
	vzeroupper
	retq
.LBB1_43:
	.cfi_def_cfa_offset 656
	jle	.LBB1_81
	movabsq	$PyErr_Clear, %rax
	callq	*%rax
	movl	8(%rbx), %esi
	movq	(%rbx), %rdi
	cmpl	$0, 32(%rbx)
	jle	.LBB1_84
	movslq	%esi, %rsi
	movabsq	$PyBytes_FromStringAndSize, %rax
	callq	*%rax
	movq	16(%rbx), %rdi
	movq	%rax, %r14
	callq	*24(%rbx)
	testq	%rax, %rax
	je	.LBB1_90
	movabsq	$numba_runtime_build_excinfo_struct, %rcx
	movq	%r14, %rdi
	movq	%rax, %rsi
	callq	*%rcx
	movabsq	$NRT_Free, %r15
	movq	%rbx, %rdi
	movq	%rax, %r14
	callq	*%r15
	jmp	.LBB1_85
.LBB1_47:
	movabsq	$PyExc_RuntimeError, %rdi
	movabsq	$".const.missing Environment: _ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx", %rsi
	jmp	.LBB1_71
.LBB1_48:
	movabsq	$PyExc_ValueError, %rdi
	movabsq	$".const.size mismatch for tuple, expected 21 element(s) but got %zd", %rsi
	movabsq	$PyErr_Format, %rcx
	movq	%rax, %rdx
	xorl	%eax, %eax
	callq	*%rcx
	jmp	.LBB1_3
.LBB1_49:
	movb	$1, 8(%rsp)
	jmp	.LBB1_4
.LBB1_50:
	movb	$1, 8(%rsp)
	jmp	.LBB1_5
.LBB1_51:
	movb	$1, 8(%rsp)
	jmp	.LBB1_6
.LBB1_52:
	movb	$1, 8(%rsp)
	jmp	.LBB1_7
.LBB1_53:
	movb	$1, 8(%rsp)
	jmp	.LBB1_8
.LBB1_54:
	movb	$1, 8(%rsp)
	jmp	.LBB1_9
.LBB1_55:
	movb	$1, 8(%rsp)
	jmp	.LBB1_10
.LBB1_56:
	movb	$1, 8(%rsp)
	jmp	.LBB1_11
.LBB1_57:
	movb	$1, 8(%rsp)
	jmp	.LBB1_12
.LBB1_58:
	movb	$1, 8(%rsp)
	jmp	.LBB1_13
.LBB1_59:
	movb	$1, 8(%rsp)
	jmp	.LBB1_14
.LBB1_60:
	movb	$1, 8(%rsp)
	jmp	.LBB1_15
.LBB1_61:
	movb	$1, 8(%rsp)
	jmp	.LBB1_16
.LBB1_62:
	movq	$0, 48(%rsp)
	callq	*%r12
	testq	%rax, %rax
	je	.LBB1_18
.LBB1_63:
	movb	$1, 8(%rsp)
	jmp	.LBB1_18
.LBB1_64:
	movb	$1, 8(%rsp)
	jmp	.LBB1_19
.LBB1_65:
	movb	$1, 8(%rsp)
	jmp	.LBB1_20
.LBB1_66:
	movb	$1, 8(%rsp)
	jmp	.LBB1_21
.LBB1_67:
	movb	$1, 8(%rsp)
	jmp	.LBB1_22
.LBB1_68:
	movb	$1, 8(%rsp)
	jmp	.LBB1_23
.LBB1_69:
	movb	$1, 8(%rsp)
	jmp	.LBB1_24
.LBB1_70:
	movabsq	$PyExc_TypeError, %rdi
	movabsq	$".const.can't unbox array from PyObject into native value.  The object maybe of a different type", %rsi
.LBB1_71:
	movabsq	$PyErr_SetString, %rax
	vzeroupper
	callq	*%rax
	xorl	%ebx, %ebx
	jmp	.LBB1_42
.LBB1_72:
	movabsq	$PyExc_TypeError, %rdi
	movabsq	$".const.can't unbox array from PyObject into native value.  The object maybe of a different type", %rsi
	movabsq	$PyErr_SetString, %rax
	callq	*%rax
	testb	%r15b, %r15b
	je	.LBB1_30
	jmp	.LBB1_79
.LBB1_73:
	movabsq	$PyExc_TypeError, %rdi
	movabsq	$".const.can't unbox array from PyObject into native value.  The object maybe of a different type", %rsi
	movabsq	$PyErr_SetString, %rax
	callq	*%rax
	movabsq	$PyNumber_Float, %r15
	testb	%bl, %bl
	je	.LBB1_32
	jmp	.LBB1_78
.LBB1_74:
	movq	$0, 40(%rsp)
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB1_34
	jmp	.LBB1_77
.LBB1_75:
	xorl	%r13d, %r13d
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB1_38
	jmp	.LBB1_77
.LBB1_76:
	xorl	%r15d, %r15d
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB1_40
.LBB1_77:
	movq	24(%rsp), %rdi
	movabsq	$NRT_decref, %rax
	callq	*%rax
.LBB1_78:
	movq	8(%rsp), %rdi
	movabsq	$NRT_decref, %rax
	callq	*%rax
.LBB1_79:
	movq	56(%rsp), %rdi
	movabsq	$NRT_decref, %rax
.LBB1_80:
	callq	*%rax
	xorl	%ebx, %ebx
	jmp	.LBB1_42
.LBB1_81:
	cmpl	$-3, %ebp
	je	.LBB1_87
	cmpl	$-1, %ebp
	jne	.LBB1_88
.LBB1_83:
	xorl	%ebx, %ebx
	jmp	.LBB1_42
.LBB1_84:
	movq	16(%rbx), %rdx
	movabsq	$numba_unpickle, %rax
	callq	*%rax
	movq	%rax, %r14
.LBB1_85:
	testq	%r14, %r14
	je	.LBB1_83
	movabsq	$numba_do_raise, %rax
	movq	%r14, %rdi
	jmp	.LBB1_80
.LBB1_87:
	movabsq	$PyExc_StopIteration, %rdi
	movabsq	$PyErr_SetNone, %rax
	jmp	.LBB1_80
.LBB1_88:
	movabsq	$PyExc_SystemError, %rdi
	movabsq	$".const.unknown error when calling native function", %rsi
	jmp	.LBB1_71
.LBB1_90:
	movabsq	$PyExc_RuntimeError, %rdi
	movabsq	$".const.Error creating Python tuple from runtime exception arguments", %rsi
	jmp	.LBB1_71
.Lfunc_end1:
	.size	_ZN7cpython9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, .Lfunc_end1-_ZN7cpython9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.cfi_endproc

	.globl	cfunc._ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.p2align	4
	.type	cfunc._ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx,@function
cfunc._ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx:
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	pushq	%r15
	.cfi_def_cfa_offset 24
	pushq	%r14
	.cfi_def_cfa_offset 32
	pushq	%rbx
	.cfi_def_cfa_offset 40
	subq	$360, %rsp
	.cfi_def_cfa_offset 400
	.cfi_offset %rbx, -40
	.cfi_offset %r14, -32
	.cfi_offset %r15, -24
	.cfi_offset %rbp, -16
	vmovaps	544(%rsp), %xmm10
	vmovups	608(%rsp), %ymm11
	vmovups	680(%rsp), %xmm12
	vmovups	696(%rsp), %xmm13
	vmovups	400(%rsp), %zmm8
	vmovups	488(%rsp), %xmm9
	movl	%ecx, %r10d
	movl	%edx, %eax
	movl	%esi, %ecx
	movq	%rdi, %rdx
	movq	512(%rsp), %rsi
	movq	560(%rsp), %rdi
	movq	584(%rsp), %r11
	movq	640(%rsp), %rbx
	movq	672(%rsp), %r14
	movq	$0, 352(%rsp)
	movq	$0, 344(%rsp)
	andl	$1, %r8d
	andl	$1, %ecx
	andl	$1, %eax
	andl	$1, %r10d
	vmovups	%xmm13, 312(%rsp)
	vmovups	%xmm12, 296(%rsp)
	movq	%r14, 288(%rsp)
	movq	%rbx, 256(%rsp)
	vmovups	%ymm11, 224(%rsp)
	movq	%r11, 200(%rsp)
	movq	%rdi, 176(%rsp)
	vmovups	%xmm10, 160(%rsp)
	movq	%rsi, 128(%rsp)
	movabsq	$_ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, %r11
	leaq	352(%rsp), %rdi
	leaq	344(%rsp), %rsi
	vmovups	%xmm9, 104(%rsp)
	movq	%r9, 72(%rsp)
	movl	%r8d, 64(%rsp)
	vmovups	%zmm8, (%rsp)
	movl	%eax, %r8d
	movl	%r10d, %r9d
	vzeroupper
	callq	*%r11
	movl	%eax, %ecx
	movq	344(%rsp), %rbx
	movq	352(%rsp), %rax
	movl	$0, 340(%rsp)
	testl	%ecx, %ecx
	jne	.LBB2_1
.LBB2_8:
	addq	$360, %rsp
	.cfi_def_cfa_offset 40
	popq	%rbx
	.cfi_def_cfa_offset 32
	popq	%r14
	.cfi_def_cfa_offset 24
	popq	%r15
	.cfi_def_cfa_offset 16
	popq	%rbp
	.cfi_def_cfa_offset 8
	retq
.LBB2_1:
	.cfi_def_cfa_offset 400
	movabsq	$numba_gil_ensure, %r14
	leaq	340(%rsp), %rdi
	movq	%rax, %r15
	movl	%ecx, %ebp
	callq	*%r14
	testl	%ebp, %ebp
	jle	.LBB2_9
	movabsq	$PyErr_Clear, %rax
	callq	*%rax
	movl	8(%rbx), %esi
	movq	(%rbx), %rdi
	cmpl	$0, 32(%rbx)
	jle	.LBB2_12
	movslq	%esi, %rsi
	movabsq	$PyBytes_FromStringAndSize, %rax
	callq	*%rax
	movq	16(%rbx), %rdi
	movq	%rax, %r14
	callq	*24(%rbx)
	testq	%rax, %rax
	je	.LBB2_4
	movabsq	$numba_runtime_build_excinfo_struct, %rcx
	movq	%r14, %rdi
	movq	%rax, %rsi
	callq	*%rcx
	movabsq	$NRT_Free, %rbp
	movq	%rbx, %rdi
	movq	%rax, %r14
	callq	*%rbp
	jmp	.LBB2_13
.LBB2_9:
	movl	%ebp, %eax
	cmpl	$-3, %ebp
	je	.LBB2_5
	cmpl	$-1, %eax
	je	.LBB2_7
	movabsq	$PyExc_SystemError, %rdi
	movabsq	$".const.unknown error when calling native function.2", %rsi
	movabsq	$PyErr_SetString, %rax
	callq	*%rax
	jmp	.LBB2_7
.LBB2_12:
	movq	16(%rbx), %rdx
	movabsq	$numba_unpickle, %rax
	callq	*%rax
	movq	%rax, %r14
.LBB2_13:
	testq	%r14, %r14
	je	.LBB2_7
	movabsq	$numba_do_raise, %rax
	movq	%r14, %rdi
.LBB2_6:
	callq	*%rax
.LBB2_7:
	movabsq	$".const.<numba.core.cpu.CPUContext>", %rdi
	movabsq	$PyUnicode_FromString, %rax
	callq	*%rax
	movabsq	$PyErr_WriteUnraisable, %r14
	movq	%rax, %rbx
	movq	%rbx, %rdi
	callq	*%r14
	movabsq	$Py_DecRef, %rax
	movq	%rbx, %rdi
	callq	*%rax
	movabsq	$numba_gil_release, %rax
	leaq	340(%rsp), %rdi
	callq	*%rax
	movq	%r15, %rax
	jmp	.LBB2_8
.LBB2_5:
	movabsq	$PyExc_StopIteration, %rdi
	movabsq	$PyErr_SetNone, %rax
	jmp	.LBB2_6
.LBB2_4:
	movabsq	$PyExc_RuntimeError, %rdi
	movabsq	$".const.Error creating Python tuple from runtime exception arguments.1", %rsi
	movabsq	$PyErr_SetString, %rax
	callq	*%rax
	xorl	%eax, %eax
	jmp	.LBB2_8
.Lfunc_end2:
	.size	cfunc._ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx, .Lfunc_end2-cfunc._ZN9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx
	.cfi_endproc

	.weak	_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29
	.p2align	4
	.type	_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29,@function
_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29:
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	pushq	%r15
	.cfi_def_cfa_offset 24
	pushq	%r14
	.cfi_def_cfa_offset 32
	pushq	%r13
	.cfi_def_cfa_offset 40
	pushq	%r12
	.cfi_def_cfa_offset 48
	pushq	%rbx
	.cfi_def_cfa_offset 56
	subq	$40, %rsp
	.cfi_def_cfa_offset 96
	.cfi_offset %rbx, -56
	.cfi_offset %r12, -48
	.cfi_offset %r13, -40
	.cfi_offset %r14, -32
	.cfi_offset %r15, -24
	.cfi_offset %rbp, -16
	movq	%rsi, %r12
	cmpq	$-1, %rdx
	jl	.LBB3_25
	movabsq	$576460752303423486, %rax
	movq	%rdx, %r14
	cmpq	%rax, %rdx
	jg	.LBB3_26
	leaq	3(%r14,%r14), %rax
	movabsq	$NRT_MemInfo_alloc_aligned, %rbp
	movl	$32, %esi
	movq	%rdi, %rbx
	vmovaps	%xmm3, 16(%rsp)
	leaq	(,%rax,8), %r15
	movq	%r15, %rdi
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB3_27
	movq	24(%rax), %rdi
	movq	%r12, (%rsp)
	movabsq	$memset, %r12
	movq	%rax, 8(%rsp)
	xorl	%esi, %esi
	movq	%r15, %rdx
	movq	%rdi, %r13
	callq	*%r12
	movl	$32, %esi
	movq	%r15, %rdi
	callq	*%rbp
	testq	%rax, %rax
	je	.LBB3_29
	movq	24(%rax), %rbp
	movq	%rax, (%rsp)
	xorl	%esi, %esi
	movq	%r15, %rdx
	movq	%rbp, %rdi
	callq	*%r12
	vmovaps	16(%rsp), %xmm1
	leaq	3(%r14,%r14), %r10
	testq	%r14, %r14
	js	.LBB3_23
	leaq	16(%r13,%r14,8), %rax
	leaq	1(%r14), %rcx
	cmpq	$3, %r14
	jb	.LBB3_6
	leaq	(%r13,%r14,8), %rdx
	subq	%rbp, %rdx
	addq	$16, %rdx
	cmpq	$256, %rdx
	jae	.LBB3_9
.LBB3_6:
	xorl	%edx, %edx
.LBB3_18:
	subl	%edx, %ecx
	movq	%r14, %rsi
	subq	%rdx, %rsi
	andl	$7, %ecx
	je	.LBB3_20
	.p2align	4
.LBB3_19:
	vmovsd	%xmm1, (%rbp,%rdx,8)
	vmovsd	%xmm1, (%rax,%rdx,8)
	incq	%rdx
	decq	%rcx
	jne	.LBB3_19
.LBB3_20:
	cmpq	$7, %rsi
	jb	.LBB3_23
	leaq	(%rdx,%r14), %rax
	leaq	56(%rbp,%rdx,8), %rcx
	subq	%rdx, %r14
	movq	$-1, %rdx
	leaq	72(%r13,%rax,8), %rax
	.p2align	4
.LBB3_22:
	vmovsd	%xmm1, -48(%rcx,%rdx,8)
	vmovsd	%xmm1, -48(%rax,%rdx,8)
	vmovsd	%xmm1, -40(%rcx,%rdx,8)
	vmovsd	%xmm1, -40(%rax,%rdx,8)
	vmovsd	%xmm1, -32(%rcx,%rdx,8)
	vmovsd	%xmm1, -32(%rax,%rdx,8)
	vmovsd	%xmm1, -24(%rcx,%rdx,8)
	vmovsd	%xmm1, -24(%rax,%rdx,8)
	vmovsd	%xmm1, -16(%rcx,%rdx,8)
	vmovsd	%xmm1, -16(%rax,%rdx,8)
	vmovsd	%xmm1, -8(%rcx,%rdx,8)
	vmovsd	%xmm1, -8(%rax,%rdx,8)
	vmovsd	%xmm1, (%rcx,%rdx,8)
	vmovsd	%xmm1, (%rax,%rdx,8)
	vmovsd	%xmm1, 8(%rcx,%rdx,8)
	vmovsd	%xmm1, 8(%rax,%rdx,8)
	addq	$8, %rdx
	cmpq	%rdx, %r14
	jne	.LBB3_22
.LBB3_23:
	movq	8(%rsp), %rax
	movq	%rax, (%rbx)
	movq	(%rsp), %rax
	movq	$0, 8(%rbx)
	movq	%r10, 16(%rbx)
	movq	$8, 24(%rbx)
	movq	%r13, 32(%rbx)
	movq	%r10, 40(%rbx)
	movq	$8, 48(%rbx)
	movq	%rax, 56(%rbx)
	movq	$0, 64(%rbx)
	movq	%r10, 72(%rbx)
	movq	$8, 80(%rbx)
	movq	%rbp, 88(%rbx)
	movq	%r10, 96(%rbx)
	xorl	%eax, %eax
	movq	$8, 104(%rbx)
.LBB3_24:
	addq	$40, %rsp
	.cfi_def_cfa_offset 56
	popq	%rbx
	.cfi_def_cfa_offset 48
	popq	%r12
	.cfi_def_cfa_offset 40
	popq	%r13
	.cfi_def_cfa_offset 32
	popq	%r14
	.cfi_def_cfa_offset 24
	popq	%r15
	.cfi_def_cfa_offset 16
	popq	%rbp
	.cfi_def_cfa_offset 8
	vzeroupper
	retq
.LBB3_9:
	.cfi_def_cfa_offset 96
	movabsq	$9223372036854775776, %rsi
	cmpq	$31, %r14
	jae	.LBB3_11
	xorl	%edx, %edx
	jmp	.LBB3_15
.LBB3_11:
	leaq	(,%r14,8), %rdi
	vbroadcastsd	%xmm1, %zmm0
	movq	%rcx, %rdx
	andq	%rsi, %rdx
	xorl	%r8d, %r8d
	leaq	208(%r13,%rdi), %rdi
	.p2align	4
.LBB3_12:
	vmovups	%zmm0, (%rbp,%r8,8)
	vmovups	%zmm0, 64(%rbp,%r8,8)
	vmovups	%zmm0, 128(%rbp,%r8,8)
	vmovups	%zmm0, 192(%rbp,%r8,8)
	vmovups	%zmm0, -192(%rdi,%r8,8)
	vmovups	%zmm0, -128(%rdi,%r8,8)
	vmovups	%zmm0, -64(%rdi,%r8,8)
	vmovups	%zmm0, (%rdi,%r8,8)
	addq	$32, %r8
	cmpq	%r8, %rdx
	jne	.LBB3_12
	cmpq	%rdx, %rcx
	je	.LBB3_23
	testb	$28, %cl
	je	.LBB3_18
.LBB3_15:
	addq	$28, %rsi
	vbroadcastsd	%xmm1, %ymm0
	movq	%rdx, %rdi
	movq	%rsi, %rdx
	andq	%rcx, %rdx
	.p2align	4
.LBB3_16:
	vmovups	%ymm0, (%rbp,%rdi,8)
	vmovups	%ymm0, (%rax,%rdi,8)
	addq	$4, %rdi
	cmpq	%rdi, %rdx
	jne	.LBB3_16
	cmpq	%rdx, %rcx
	je	.LBB3_23
	jmp	.LBB3_18
.LBB3_25:
	movabsq	$.const.picklebuf.331b8563bdb9dac81b38422273052c486fc1706b, %rax
	jmp	.LBB3_28
.LBB3_26:
	movabsq	$.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.5, %rax
	jmp	.LBB3_28
.LBB3_27:
	movabsq	$.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209, %rax
.LBB3_28:
	movq	%rax, (%r12)
	movl	$1, %eax
	jmp	.LBB3_24
.LBB3_29:
	movq	(%rsp), %rcx
	movabsq	$.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209, %rax
	movq	%rax, (%rcx)
	movl	$1, %eax
	jmp	.LBB3_24
.Lfunc_end3:
	.size	_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29, .Lfunc_end3-_ZN9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29
	.cfi_endproc

	.weak	NRT_decref
	.p2align	4
	.type	NRT_decref,@function
NRT_decref:
	.cfi_startproc
	testq	%rdi, %rdi
	je	.LBB4_2
	#MEMBARRIER
	lock		decq	(%rdi)
	je	.LBB4_3
.LBB4_2:
	retq
.LBB4_3:
	movabsq	$NRT_MemInfo_call_dtor, %rax
	#MEMBARRIER
	jmpq	*%rax
.Lfunc_end4:
	.size	NRT_decref, .Lfunc_end4-NRT_decref
	.cfi_endproc

	.section	.rodata.cst8,"aM",@progbits,8
	.p2align	3, 0x0
.LCPI5_0:
	.quad	0x01a56e1fc2f8f359
.LCPI5_1:
	.quad	0x3fe0000000000000
.LCPI5_2:
	.quad	0x3ff0000000000000
.LCPI5_3:
	.quad	0x3d06849b86a12b9b
.LCPI5_4:
	.quad	0x7fffffffffffffff
.LCPI5_5:
	.quad	0xbff0000000000000
	.section	.ltext,"axl",@progbits
	.weak	_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd
	.p2align	4
	.type	_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd,@function
_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd:
	pushq	%r15
	pushq	%r14
	pushq	%rbx
	subq	$144, %rsp
	movabsq	$.LCPI5_0, %rax
	movabsq	$.LCPI5_1, %r15
	movabsq	$.LCPI5_2, %r14
	vmovapd	%xmm1, %xmm22
	movq	%rdi, %rbx
	vmovsd	(%rax), %xmm0
	vucomisd	(%r15), %xmm2
	vmaxsd	248(%rsp), %xmm0, %xmm11
	vmaxsd	256(%rsp), %xmm0, %xmm13
	vmaxsd	%xmm11, %xmm13, %xmm24
	vminsd	%xmm11, %xmm13, %xmm0
	vdivsd	%xmm24, %xmm0, %xmm0
	jne	.LBB5_5
	jp	.LBB5_5
	vmovsd	(%r15), %xmm15
	vmulsd	%xmm0, %xmm0, %xmm20
	jmp	.LBB5_6
.LBB5_5:
	vmovsd	(%r14), %xmm1
	movabsq	$pow, %rax
	vmovsd	%xmm2, 80(%rsp)
	vmovsd	%xmm13, 72(%rsp)
	vmovsd	%xmm11, 64(%rsp)
	vmovsd	%xmm5, 56(%rsp)
	vmovsd	%xmm6, 48(%rsp)
	vmovsd	%xmm22, 32(%rsp)
	vmovsd	%xmm7, 24(%rsp)
	vmovsd	%xmm24, 16(%rsp)
	vmovsd	%xmm4, 8(%rsp)
	vsubsd	%xmm2, %xmm1, %xmm3
	vdivsd	%xmm3, %xmm1, %xmm1
	vmovsd	%xmm3, 40(%rsp)
	callq	*%rax
	vmovsd	8(%rsp), %xmm4
	vmovsd	16(%rsp), %xmm24
	vmovsd	24(%rsp), %xmm7
	vmovsd	32(%rsp), %xmm22
	vmovsd	40(%rsp), %xmm15
	vmovsd	48(%rsp), %xmm6
	vmovsd	56(%rsp), %xmm5
	vmovsd	64(%rsp), %xmm11
	vmovsd	72(%rsp), %xmm13
	vmovsd	80(%rsp), %xmm2
	vmovapd	%xmm0, %xmm20
.LBB5_6:
	vmulsd	%xmm2, %xmm5, %xmm0
	vmovsd	(%r14), %xmm21
	vmovsd	(%r15), %xmm18
	vxorpd	%xmm25, %xmm25, %xmm25
	vdivsd	%xmm15, %xmm0, %xmm26
	vsubsd	%xmm6, %xmm21, %xmm1
	vmulsd	%xmm4, %xmm1, %xmm16
	vaddsd	%xmm21, %xmm6, %xmm1
	vmulsd	%xmm4, %xmm1, %xmm17
	vmulsd	%xmm15, %xmm26, %xmm1
	vmulsd	%xmm26, %xmm20, %xmm8
	vsubsd	%xmm16, %xmm17, %xmm19
	vdivsd	%xmm2, %xmm1, %xmm1
	vmaxsd	%xmm1, %xmm16, %xmm1
	vminsd	%xmm1, %xmm17, %xmm1
	vsubsd	%xmm1, %xmm16, %xmm3
	vaddsd	%xmm16, %xmm1, %xmm1
	vfmadd213sd	%xmm26, %xmm18, %xmm1
	vmulsd	%xmm3, %xmm1, %xmm1
	vmulsd	%xmm15, %xmm8, %xmm3
	vdivsd	%xmm2, %xmm3, %xmm3
	vmaxsd	%xmm3, %xmm16, %xmm3
	vminsd	%xmm3, %xmm17, %xmm3
	vsubsd	%xmm3, %xmm16, %xmm9
	vaddsd	%xmm16, %xmm3, %xmm3
	vfmadd213sd	%xmm8, %xmm18, %xmm3
	vfmadd213sd	%xmm1, %xmm9, %xmm3
	vdivsd	%xmm19, %xmm3, %xmm1
	vaddsd	%xmm1, %xmm7, %xmm8
	vucomisd	%xmm8, %xmm25
	jbe	.LBB5_7
	vaddsd	(%r14), %xmm20, %xmm3
	vaddsd	%xmm4, %xmm4, %xmm4
	movabsq	$.LCPI5_3, %rax
	movabsq	$.LCPI5_4, %rcx
	vmovsd	%xmm5, 56(%rsp)
	vmovsd	%xmm11, 64(%rsp)
	vmovsd	%xmm13, 72(%rsp)
	vmovsd	%xmm6, 48(%rsp)
	vxorpd	%xmm8, %xmm8, %xmm8
	vmovddup	(%rcx), %xmm5
	vsubsd	%xmm4, %xmm7, %xmm1
	vmulsd	%xmm4, %xmm6, %xmm14
	vmulsd	%xmm2, %xmm2, %xmm4
	vdivsd	%xmm3, %xmm1, %xmm0
	vmulsd	(%rax), %xmm7, %xmm1
	vmulsd	%xmm15, %xmm20, %xmm3
	movl	$103, %eax
	.p2align	4
.LBB5_3:
	vaddsd	%xmm8, %xmm26, %xmm6
	vcmpltsd	%xmm26, %xmm0, %k0
	vcmpltsd	%xmm0, %xmm8, %k1
	kandw	%k0, %k1, %k1
	vmulsd	%xmm18, %xmm6, %xmm6
	vmovsd	%xmm0, %xmm6, %xmm6 {%k1}
	vmulsd	%xmm6, %xmm15, %xmm11
	vdivsd	%xmm2, %xmm11, %xmm9
	vmaxsd	%xmm9, %xmm16, %xmm9
	vminsd	%xmm9, %xmm17, %xmm12
	vsubsd	%xmm16, %xmm12, %xmm9
	vaddsd	%xmm16, %xmm12, %xmm23
	vmulsd	%xmm20, %xmm6, %xmm12
	vdivsd	%xmm19, %xmm9, %xmm10
	vmulsd	%xmm6, %xmm3, %xmm9
	vfmadd213sd	%xmm6, %xmm18, %xmm23
	vdivsd	%xmm2, %xmm9, %xmm9
	vfnmadd213sd	%xmm7, %xmm10, %xmm23
	vmaxsd	%xmm9, %xmm16, %xmm9
	vminsd	%xmm9, %xmm17, %xmm13
	vsubsd	%xmm16, %xmm13, %xmm9
	vaddsd	%xmm16, %xmm13, %xmm13
	vdivsd	%xmm19, %xmm9, %xmm9
	vfmadd213sd	%xmm12, %xmm18, %xmm13
	vfmsub231sd	%xmm13, %xmm9, %xmm23
	vandpd	%xmm5, %xmm23, %xmm12
	vucomisd	%xmm12, %xmm1
	jae	.LBB5_4
	vucomisd	%xmm25, %xmm23
	vmovapd	%xmm6, %xmm12
	vcmpltsd	%xmm10, %xmm25, %k0
	seta	%cl
	decq	%rax
	kmovd	%ecx, %k1
	vmovsd	%xmm8, %xmm12, %xmm12 {%k1}
	vdivsd	%xmm4, %xmm11, %xmm8
	vmovsd	%xmm6, %xmm26, %xmm26 {%k1}
	vcmpltsd	%xmm21, %xmm10, %k1
	kandw	%k1, %k0, %k0
	vcmpltsd	%xmm21, %xmm9, %k1
	kmovd	%k0, %ecx
	vcmpltsd	%xmm9, %xmm25, %k0
	andb	$1, %cl
	movzbl	%cl, %ecx
	kandw	%k1, %k0, %k0
	vcvtsi2sd	%ecx, %xmm31, %xmm11
	kmovd	%k0, %ecx
	andb	$1, %cl
	movzbl	%cl, %ecx
	vcvtsi2sd	%ecx, %xmm31, %xmm13
	vdivsd	%xmm14, %xmm8, %xmm8
	vfmadd213sd	%xmm10, %xmm8, %xmm11
	vmulsd	%xmm20, %xmm8, %xmm8
	vfmadd213sd	%xmm9, %xmm13, %xmm8
	vfnmsub213sd	%xmm11, %xmm20, %xmm8
	vdivsd	%xmm8, %xmm23, %xmm8
	vaddsd	%xmm6, %xmm8, %xmm0
	vmovapd	%xmm12, %xmm8
	cmpq	$3, %rax
	ja	.LBB5_3
	jmp	.LBB5_9
.LBB5_7:
	vmulsd	208(%rsp), %xmm24, %xmm1
	jmp	.LBB5_10
.LBB5_4:
	vmovapd	%xmm6, %xmm0
.LBB5_9:
	vmulsd	%xmm22, %xmm2, %xmm1
	movabsq	$.LCPI5_5, %rax
	vmovapd	%xmm0, 96(%rsp)
	vmovsd	%xmm2, 80(%rsp)
	vmovsd	%xmm15, 40(%rsp)
	vmovsd	%xmm16, 32(%rsp)
	vmovsd	%xmm17, 24(%rsp)
	vmovsd	%xmm18, 16(%rsp)
	vmovsd	%xmm19, 8(%rsp)
	vmovapd	%xmm20, 128(%rsp)
	vmovapd	%xmm21, 112(%rsp)
	vmulsd	%xmm24, %xmm1, %xmm1
	vmovsd	%xmm1, 88(%rsp)
	vaddsd	(%rax), %xmm2, %xmm1
	movabsq	$pow, %rax
	callq	*%rax
	vmulsd	88(%rsp), %xmm0, %xmm1
	vmovapd	112(%rsp), %xmm21
	vmovapd	128(%rsp), %xmm20
	vmovsd	8(%rsp), %xmm19
	vmovsd	16(%rsp), %xmm18
	vmovsd	24(%rsp), %xmm17
	vmovsd	32(%rsp), %xmm16
	vmovsd	40(%rsp), %xmm15
	vmovsd	80(%rsp), %xmm2
	vmovapd	96(%rsp), %xmm26
	vmovsd	72(%rsp), %xmm13
	vmovsd	64(%rsp), %xmm11
	vmovsd	56(%rsp), %xmm5
	vmovsd	48(%rsp), %xmm6
	vxorpd	%xmm25, %xmm25, %xmm25
	vxorpd	%xmm8, %xmm8, %xmm8
.LBB5_10:
	vucomisd	%xmm13, %xmm11
	vmovapd	%xmm21, %xmm3
	vmovsd	%xmm1, (%rbx)
	setb	%al
	kmovd	%eax, %k1
	xorl	%eax, %eax
	vmovsd	%xmm20, %xmm3, %xmm3 {%k1}
	vmovsd	%xmm21, %xmm20, %xmm20 {%k1}
	vmulsd	%xmm3, %xmm26, %xmm4
	vsubsd	%xmm20, %xmm3, %xmm3
	vmulsd	%xmm20, %xmm26, %xmm0
	vmulsd	%xmm18, %xmm3, %xmm3
	vmulsd	%xmm1, %xmm4, %xmm10
	vmovsd	%xmm4, 8(%rbx)
	vdivsd	%xmm6, %xmm3, %xmm3
	vmulsd	%xmm4, %xmm15, %xmm6
	vdivsd	%xmm11, %xmm10, %xmm10
	vmulsd	%xmm1, %xmm0, %xmm11
	vdivsd	%xmm2, %xmm6, %xmm6
	vdivsd	%xmm13, %xmm11, %xmm11
	vaddsd	%xmm18, %xmm3, %xmm3
	vdivsd	%xmm2, %xmm10, %xmm10
	vmaxsd	%xmm3, %xmm25, %xmm3
	vmaxsd	%xmm6, %xmm16, %xmm6
	vdivsd	%xmm2, %xmm11, %xmm11
	vminsd	%xmm3, %xmm21, %xmm3
	vminsd	%xmm6, %xmm17, %xmm6
	vfmadd231sd	%xmm3, %xmm4, %xmm5
	vsubsd	%xmm3, %xmm21, %xmm14
	vsubsd	%xmm16, %xmm6, %xmm7
	vaddsd	%xmm16, %xmm6, %xmm6
	vdivsd	%xmm19, %xmm7, %xmm7
	vfmadd213sd	%xmm4, %xmm18, %xmm6
	vfmadd231sd	%xmm14, %xmm0, %xmm5
	vdivsd	%xmm5, %xmm8, %xmm12
	vmulsd	%xmm0, %xmm15, %xmm8
	vmovsd	%xmm10, 16(%rbx)
	vdivsd	%xmm2, %xmm8, %xmm8
	vmulsd	%xmm7, %xmm6, %xmm6
	vmovsd	%xmm7, 24(%rbx)
	vmovsd	%xmm6, 32(%rbx)
	vmulsd	%xmm3, %xmm12, %xmm3
	vmulsd	%xmm14, %xmm12, %xmm2
	vmaxsd	%xmm8, %xmm16, %xmm8
	vmovsd	%xmm3, 40(%rbx)
	vmovsd	%xmm0, 48(%rbx)
	vmovsd	%xmm11, 56(%rbx)
	vminsd	%xmm8, %xmm17, %xmm8
	vsubsd	%xmm16, %xmm8, %xmm9
	vaddsd	%xmm16, %xmm8, %xmm8
	vdivsd	%xmm19, %xmm9, %xmm9
	vfmadd213sd	%xmm0, %xmm18, %xmm8
	vmulsd	%xmm9, %xmm8, %xmm8
	vmovsd	%xmm9, 64(%rbx)
	vmovsd	%xmm8, 72(%rbx)
	vmovsd	%xmm2, 80(%rbx)
	addq	$144, %rsp
	popq	%rbx
	popq	%r14
	popq	%r15
	retq
.Lfunc_end5:
	.size	_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd, .Lfunc_end5-_ZN9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd

	.weak	NRT_incref
	.p2align	4
	.type	NRT_incref,@function
NRT_incref:
	testq	%rdi, %rdi
	je	.LBB6_2
	lock		incq	(%rdi)
.LBB6_2:
	retq
.Lfunc_end6:
	.size	NRT_incref, .Lfunc_end6-NRT_incref

	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57,@object
	.section	.lrodata,"al",@progbits
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57:
	.ascii	"\200\004\225~\000\000\000\000\000\000\000\214\bbuiltins\224\214\nValueError\224\223\224\214[array is too big; `arr.size * arr.dtype.itemsize` is larger than the maximum possible size.\224\205\224N\207\224."
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57, 137

	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1,@object
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1:
	.ascii	"X\341N\314\265\007\261\340 i\201t\002#\346\205\313\214<W"
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1, 20

	.type	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57,@object
	.p2align	4, 0x0
.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57:
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57
	.long	137
	.zero	4
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57, 40

	.type	.const.move_values,@object
.const.move_values:
	.asciz	"move_values"
	.size	.const.move_values, 12

	.type	_ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx,8,8
	.type	".const.missing Environment: _ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx",@object
	.p2align	4, 0x0
".const.missing Environment: _ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx":
	.asciz	"missing Environment: _ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx"
	.size	".const.missing Environment: _ZN08NumbaEnv9cleantech10transition6sweeps11move_valuesB3v23B116c8tJTIeFIjxB2IKSgI4CrvSCKg1MMbCQQPKkLTj8gEEF9aYtuj_2br1fOKq9R1FNSLgKmqOD8ZxEzOzyspSkwuUa_2fVBEZAEcwipJQHFtEEAA_3d_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_295ArrayI6RecordILi399EELi1E1C7mutable9unalignedE5ArrayIdLi2E1C7mutable7alignedE5ArrayIdLi3E1C7mutable7alignedExddxx", 586

	.type	".const.size mismatch for tuple, expected 21 element(s) but got %zd",@object
	.p2align	4, 0x0
".const.size mismatch for tuple, expected 21 element(s) but got %zd":
	.asciz	"size mismatch for tuple, expected 21 element(s) but got %zd"
	.size	".const.size mismatch for tuple, expected 21 element(s) but got %zd", 60

	.type	".const.can't unbox array from PyObject into native value.  The object maybe of a different type",@object
	.p2align	4, 0x0
".const.can't unbox array from PyObject into native value.  The object maybe of a different type":
	.asciz	"can't unbox array from PyObject into native value.  The object maybe of a different type"
	.size	".const.can't unbox array from PyObject into native value.  The object maybe of a different type", 89

	.type	".const.Error creating Python tuple from runtime exception arguments",@object
	.p2align	4, 0x0
".const.Error creating Python tuple from runtime exception arguments":
	.asciz	"Error creating Python tuple from runtime exception arguments"
	.size	".const.Error creating Python tuple from runtime exception arguments", 61

	.type	".const.unknown error when calling native function",@object
	.p2align	4, 0x0
".const.unknown error when calling native function":
	.asciz	"unknown error when calling native function"
	.size	".const.unknown error when calling native function", 43

	.type	".const.Error creating Python tuple from runtime exception arguments.1",@object
	.p2align	4, 0x0
".const.Error creating Python tuple from runtime exception arguments.1":
	.asciz	"Error creating Python tuple from runtime exception arguments"
	.size	".const.Error creating Python tuple from runtime exception arguments.1", 61

	.type	".const.unknown error when calling native function.2",@object
	.p2align	4, 0x0
".const.unknown error when calling native function.2":
	.asciz	"unknown error when calling native function"
	.size	".const.unknown error when calling native function.2", 43

	.type	".const.<numba.core.cpu.CPUContext>",@object
	.p2align	4, 0x0
".const.<numba.core.cpu.CPUContext>":
	.asciz	"<numba.core.cpu.CPUContext>"
	.size	".const.<numba.core.cpu.CPUContext>", 28

	.type	_ZN08NumbaEnv9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps12leap_chancesB2v2B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_zeros12_3clocals_3e4implB2v3B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAEx48omitted_28default_3d_3cclass_20_27float_27_3e_29,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_zeros12_3clocals_3e4implB2v3B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAEx48omitted_28default_3d_3cclass_20_27float_27_3e_29,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_empty12_3clocals_3e4implB2v4B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAEx39Function_28_3cclass_20_27float_27_3e_29,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_empty12_3clocals_3e4implB2v4B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAEx39Function_28_3cclass_20_27float_27_3e_29,8,8
	.type	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b,@object
	.p2align	4, 0x0
.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b:
	.ascii	"\200\004\225B\000\000\000\000\000\000\000\214\bbuiltins\224\214\nValueError\224\223\224\214\037negative dimensions not allowed\224\205\224N\207\224."
	.size	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b, 77

	.type	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b.sha1,@object
	.p2align	4, 0x0
.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b.sha1:
	.ascii	"3\033\205c\275\271\332\310\0338B\"s\005,Ho\301pk"
	.size	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b.sha1, 20

	.type	.const.picklebuf.331b8563bdb9dac81b38422273052c486fc1706b,@object
	.p2align	4, 0x0
.const.picklebuf.331b8563bdb9dac81b38422273052c486fc1706b:
	.quad	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b
	.long	77
	.zero	4
	.quad	.const.pickledata.331b8563bdb9dac81b38422273052c486fc1706b.sha1
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.331b8563bdb9dac81b38422273052c486fc1706b, 40

	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.6,@object
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.6:
	.ascii	"\200\004\225~\000\000\000\000\000\000\000\214\bbuiltins\224\214\nValueError\224\223\224\214[array is too big; `arr.size * arr.dtype.itemsize` is larger than the maximum possible size.\224\205\224N\207\224."
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.6, 137

	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.7,@object
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.7:
	.ascii	"X\341N\314\265\007\261\340 i\201t\002#\346\205\313\214<W"
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.7, 20

	.type	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.5,@object
	.p2align	4, 0x0
.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.5:
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.6
	.long	137
	.zero	4
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.7
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.5, 40

	.type	_ZN08NumbaEnv5numba2np8arrayobj15_call_allocatorB2v5B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj15_call_allocatorB2v5B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj18_ol_array_allocate12_3clocals_3e4implB2v6B42c8tJTIeFIjxB2IKSgI4CrvQClcaMQ5hEEUSJJgA_3dEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj18_ol_array_allocate12_3clocals_3e4implB2v6B42c8tJTIeFIjxB2IKSgI4CrvQClcaMQ5hEEUSJJgA_3dEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,8,8
	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209:
	.ascii	"\200\004\225K\000\000\000\000\000\000\000\214\bbuiltins\224\214\013MemoryError\224\223\224\214'Allocation failed (probably too large).\224\205\224N\207\224."
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209, 86

	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1:
	.ascii	"\272(\235\201\360\\p \363G|\025sH\004\337e\253\342\t"
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1, 20

	.type	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209,@object
	.p2align	4, 0x0
.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209:
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209
	.long	86
	.zero	4
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209, 40

	.type	_ZN08NumbaEnv5numba2np8arrayobj18ol_array_zero_fill12_3clocals_3e4implB2v7B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE5ArrayIdLi1E1C7mutable7alignedE,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj18ol_array_zero_fill12_3clocals_3e4implB2v7B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE5ArrayIdLi1E1C7mutable7alignedE,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj9np_arange12_3clocals_3e4implB3v18B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAExd27omitted_28default_3dNone_2927omitted_28default_3dNone_29,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj9np_arange12_3clocals_3e4implB3v18B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAExd27omitted_28default_3dNone_2927omitted_28default_3dNone_29,8,8
	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_int12_3clocals_3e4implB3v19B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAEx,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_int12_3clocals_3e4implB3v19B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAEx,8,8
	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v20B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIxLi2EE,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v20B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIxLi2EE,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_empty12_3clocals_3e4implB3v21B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAEx18class_28float64_29,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj11ol_np_empty12_3clocals_3e4implB3v21B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAEx18class_28float64_29,8,8
	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.14,@object
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.14:
	.ascii	"\200\004\225~\000\000\000\000\000\000\000\214\bbuiltins\224\214\nValueError\224\223\224\214[array is too big; `arr.size * arr.dtype.itemsize` is larger than the maximum possible size.\224\205\224N\207\224."
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.14, 137

	.type	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.15,@object
	.p2align	4, 0x0
.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.15:
	.ascii	"X\341N\314\265\007\261\340 i\201t\002#\346\205\313\214<W"
	.size	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.15, 20

	.type	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.13,@object
	.p2align	4, 0x0
.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.13:
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.14
	.long	137
	.zero	4
	.quad	.const.pickledata.58e14eccb507b1e0206981740223e685cb8c3c57.sha1.15
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.58e14eccb507b1e0206981740223e685cb8c3c57.13, 40

	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.16,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.16:
	.ascii	"\200\004\225K\000\000\000\000\000\000\000\214\bbuiltins\224\214\013MemoryError\224\223\224\214'Allocation failed (probably too large).\224\205\224N\207\224."
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.16, 86

	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.17,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.17:
	.ascii	"\272(\235\201\360\\p \363G|\025sH\004\337e\253\342\t"
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.17, 20

	.type	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.12,@object
	.p2align	4, 0x0
.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.12:
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.16
	.long	86
	.zero	4
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.17
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.12, 40

	.type	_ZN08NumbaEnv5numba2np8arrayobj15_call_allocatorB2v6B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj15_call_allocatorB2v6B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,8,8
	.type	_ZN08NumbaEnv5numba2np8arrayobj18_ol_array_allocate12_3clocals_3e4implB2v7B42c8tJTIeFIjxB2IKSgI4CrvQClcaMQ5hEEUSJJgA_3dEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,@object
	.comm	_ZN08NumbaEnv5numba2np8arrayobj18_ol_array_allocate12_3clocals_3e4implB2v7B42c8tJTIeFIjxB2IKSgI4CrvQClcaMQ5hEEUSJJgA_3dEN29typeref_5b_3cclass_20_27numba4core5types8npytypes14Array_27_3e_5dExj,8,8
	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.21,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.21:
	.ascii	"\200\004\225K\000\000\000\000\000\000\000\214\bbuiltins\224\214\013MemoryError\224\223\224\214'Allocation failed (probably too large).\224\205\224N\207\224."
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.21, 86

	.type	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.22,@object
	.p2align	4, 0x0
.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.22:
	.ascii	"\272(\235\201\360\\p \363G|\025sH\004\337e\253\342\t"
	.size	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.22, 20

	.type	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.20,@object
	.p2align	4, 0x0
.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.20:
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.21
	.long	86
	.zero	4
	.quad	.const.pickledata.ba289d81f05c7020f3477c15734804df65abe209.sha1.22
	.quad	0
	.long	0
	.zero	4
	.size	.const.picklebuf.ba289d81f05c7020f3477c15734804df65abe209.20, 40

	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v22B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v22B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,8,8
	.type	_ZN08NumbaEnv9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps12clear_marketB3v15B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd,8,8
	.type	_ZN08NumbaEnv9cleantech10transition6sweeps20hiring_without_entryB3v18B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps20hiring_without_entryB3v18B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29dd,8,8
	.type	_ZN08NumbaEnv9cleantech10transition6sweeps10incumbentsB3v17B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29d,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps10incumbentsB3v17B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_29d,8,8
	.type	_ZN08NumbaEnv5numba7cpython7numbers14int_power_impl12_3clocals_3e9int_powerB3v19B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEdx,@object
	.comm	_ZN08NumbaEnv5numba7cpython7numbers14int_power_impl12_3clocals_3e9int_powerB3v19B42c8tJTC_2fWQA93W1AaAIYBPIqRBFCjDSZRVAJmaQIAEdx,8,8
	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_min12_3clocals_3e4implB3v25B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_min12_3clocals_3e4implB3v25B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1ep5xVXqOgrqRcA0VJyfDGIm5_2beVFCUml6jXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,8,8
	.type	_ZN08NumbaEnv9cleantech10transition6sweeps10set_pricesB3v20B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_296RecordILi399EEddd,@object
	.comm	_ZN08NumbaEnv9cleantech10transition6sweeps10set_pricesB3v20B104c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDuwhmLFI6A4toAgA_3dE266Economy_28float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20float64_2c_20int64_2c_20float64_2c_20float64_2c_20float64_2c_20bool_2c_20bool_2c_20bool_2c_20bool_296RecordILi399EEddd,8,8
	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_min12_3clocals_3e4implB3v16B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_min12_3clocals_3e4implB3v16B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,8,8
	.type	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v14B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,@object
	.comm	_ZN08NumbaEnv5numba7cpython8builtins6ol_max12_3clocals_3e4implB3v14B102c8tJTIeFIjxB2IKSgI4CrvQCk0Z4yRYcWsCAgXrKFt1X1erJ_2bXklRYnJJeo6CupFwIRUnJ8MYuYVV6nXagKDGyNBQG0BBiiYpQkAE15StarArgUniTupleIdLi2EE,8,8
	.section	".note.GNU-stack","",@progbits
